import type en from './en.ts'

export default {
  admin: {
    denied: 'الوصول مرفوض',
    deniedText: 'هذه الصفحة لموظفي المتجر، وحسابك حساب عميل.',
    switch: 'استخدم حسابًا آخر',
    notice: 'إعلان المتجر',
    text: 'النص',
    hint: 'يظهر أعلى قائمة المنتجات في هذا المتصفح فقط. اتركه فارغًا لإخفائه.',
    publish: 'نشر',
    failed: 'لم يُنشر الإعلان',
    figures: {
      customers: 'العملاء',
      orders: 'الطلبات',
      paidOrders: 'الطلبات المدفوعة',
      messages: 'رسائل الدعم',
    },
  },
} satisfies typeof en
