import type en from './en.ts'

export default {
  storm: {
    lead: 'اختر طقسًا ثم استخدم المتجر. لا يتأثر إلا هذا المتصفح.',
    faults: 'الأعطال',
    dependency: 'الخدمة',
    all: 'كل الخدمات',
    clear: 'أزل أعطالها',
    conditions: 'الظروف',
    transport: 'وسيلة النقل',
    payment: 'نتيجة الدفع',
    readOnly: 'المتجر تحت ضغط زائد',
    badRecords: 'بعض السجلات تالفة',
    presets: {
      restart: 'إعادة تشغيل الخادم',
      flakyMobile: 'شبكة جوال متقطعة',
      paymentOutage: 'تعطل الدفع',
      throttled: 'تقييد الطلبات',
      expiredToken: 'رمز منتهي الصلاحية',
      stormyCheckout: 'طلب وسط العاصفة',
      calm: 'هدوء',
    },
    effects: {
      restart: 'يغيب الخادم ثانيتين. تصفّح أو اطلب الآن: تنتظره الطلبات ولا يفشل شيء.',
      flakyMobile: 'كل الطلبات بطيئة. يفشل واحد من كل خمسة، وينقطع بعضها.',
      paymentOutage: 'خدمة HarborPay متعطلة. أتمم طلبًا لتحل TidePay محلها.',
      throttled: 'يتلقى نصف الطلبات 429 ويُطلب منه الانتظار ثانيتين.',
      expiredToken: 'إن كنت مسجّلًا فافتح الطلبات: يُجدَّد الرمز مرة واحدة دون أن تلاحظ.',
      stormyCheckout:
        'يواجه طلبك التالي رمزًا منتهيًا وخطأي 503 وردًا مقطوعًا. ضغطة واحدة تكفي، ويُسجَّل مرة واحدة.',
      calm: 'أُوقفت كل الأعطال.',
    },
    kinds: {
      latency: 'التأخير',
      failRate: 'فشل (503)',
      throttleRate: 'تقييد (429)',
      hangRate: 'بلا رد',
      cutRate: 'رد مقطوع',
      expireRate: 'انتهاء الرمز',
    },
    payments: {
      approve: 'قبول',
      pending: 'تأكيد متأخر',
      decline: 'رفض',
    },
  },
} satisfies typeof en
