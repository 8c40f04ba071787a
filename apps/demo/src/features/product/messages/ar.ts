import type en from './en.ts'

export default {
  product: {
    title: 'المنتج',
    all: 'كل المنتجات',
    missing: 'المنتج غير موجود',
    stock: 'المتوفر: {count}',
    questions: 'هل لديك سؤال؟',
    chat: 'تحدّث معنا',
    agents:
      'لا أحد متاح الآن. | موظف واحد جاهز للمساعدة. | موظفان جاهزان للمساعدة. | {count} موظفين جاهزون للمساعدة. | {count} موظفًا جاهزون للمساعدة. | {count} موظف جاهزون للمساعدة.',
    demoChat: 'هذا عرض تجريبي، فلن يرد أحد.',
    noChat: 'المحادثة غير متاحة الآن.',
    delivery: 'التوصيل',
    usualDelivery: 'لا يتوفر موعد الآن. يستغرق التوصيل عادةً أقل من أسبوع.',
    reviews: 'التقييمات',
    rating: '{rating} من 5 نجوم',
    recommendations: 'منتجات تناسبه',
    carriers: {
      delivery: 'مجانًا مع شركة الشحن المعتادة',
      courier: 'مجانًا مع شركة الشحن البديلة',
    },
  },
} satisfies typeof en
