import type en from './en.ts'

export default {
  files: {
    lead: 'احفظ الإيصالات وصور الإرجاع أو الإصلاح.',
    upload: 'رفع الملفات',
    method: 'طريقة الإرسال',
    choose: 'اختر ملفات',
    drop: 'أفلت الملفات هنا',
    limits: '{types}، حتى {size} لكل ملف',
    stored: 'ملفاتك',
    empty: 'ليست لديك ملفات بعد.',
    delete: 'حذف',
    confirm: 'هل تريد حذف هذا الملف؟',
    confirmText: 'سيُحذف «{name}» نهائيًا.',
    notDeleted: 'لم يُحذف الملف',
    multipart: {
      title: 'دفعة واحدة',
      text: 'الأسرع للملفات الصغيرة.',
    },
    tus: {
      title: 'قابل للاستئناف',
      text: 'يتابع من حيث انقطع.',
    },
    labels: {
      queued: 'في الانتظار',
      uploading: 'جارٍ الرفع',
      finishing: 'جارٍ الإنهاء',
      paused: 'متوقف مؤقتًا',
      done: 'تم الرفع',
      failed: 'فشل',
      cancelled: 'أُلغي',
      refused: 'غير مقبول',
      duplicate: 'أُضيف من قبل',
      pause: 'إيقاف مؤقت',
      resume: 'استئناف',
      retry: 'أعد المحاولة',
      cancel: 'إلغاء',
      remove: 'إخفاء',
    },
  },
} satisfies typeof en
