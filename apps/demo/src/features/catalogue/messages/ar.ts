import type en from './en.ts'

export default {
  catalogue: {
    title: 'عتاد لكل الأجواء',
    lead: 'ملابس ومعدات للساحل، من متجر يبقى مفتوحًا في العاصفة.',
    search: 'ابحث عن منتج',
    sortBy: 'الترتيب حسب',
    inStock: 'المتوفر فقط',
    category: 'الفئة',
    all: 'الكل',
    found: 'لا منتجات | منتج واحد | منتجان | {count} منتجات | {count} منتجًا | {count} منتج',
    none: 'لا توجد نتائج. جرّب كلمة أو فئة أخرى.',
    skipped: 'استُبعد لتلف بياناته: {count}',
    incomplete: 'بعض التفاصيل ناقصة',
    consent: 'هل تسمح لنا بإحصاء المنتجات التي تشاهدها؟ يساعدنا ذلك على تحسين المتجر.',
    allow: 'السماح',
    decline: 'رفض',
    sort: {
      featured: 'المميزة',
      name: 'حسب الاسم',
      price: 'الأقل سعرًا',
      '-price': 'الأعلى سعرًا',
      newest: 'الأحدث',
    },
  },
} satisfies typeof en
