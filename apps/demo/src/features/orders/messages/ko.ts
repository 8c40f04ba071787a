import type en from './en.ts'

export default {
  orders: {
    empty: '아직 주문이 없습니다.',
    more: '이전 주문 더 보기',
    export: '내보내기',
    exportText: '모든 주문을 스프레드시트로 받습니다. 준비에 잠시 시간이 걸립니다.',
    start: '내보내기 준비',
    preparing: '준비 중: {percent}',
    failed: '내보내기를 마치지 못했습니다',
    again: '주문에는 영향이 없습니다. 다시 시도해도 안전합니다.',
    payment: {
      none: '미결제',
      pending: '확인 중',
      paid: '결제 완료',
      declined: '거절됨',
    },
  },
} satisfies typeof en
