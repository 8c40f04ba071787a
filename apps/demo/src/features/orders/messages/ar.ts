import type en from './en.ts'

export default {
  orders: {
    empty: 'ليست لديك طلبات بعد.',
    more: 'عرض الطلبات الأقدم',
    export: 'تصدير',
    exportText: 'كل طلباتك في جدول بيانات. يستغرق إعداده لحظات.',
    start: 'جهّز الملف',
    preparing: 'قيد الإعداد: {percent}',
    failed: 'لم يكتمل التصدير',
    again: 'لم تتأثر طلباتك. يمكنك إعادة المحاولة بأمان.',
    payment: {
      none: 'غير مدفوع',
      pending: 'قيد التأكيد',
      paid: 'مدفوع',
      declined: 'مرفوض',
    },
  },
} satisfies typeof en
