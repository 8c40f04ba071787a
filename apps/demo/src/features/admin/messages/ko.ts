import type en from './en.ts'

export default {
  admin: {
    denied: '접근 권한이 없습니다',
    deniedText: '상점 직원용 페이지입니다. 지금은 고객 계정으로 로그인되어 있습니다.',
    switch: '다른 계정 사용',
    notice: '상점 공지',
    text: '내용',
    hint: '이 브라우저의 상품 목록 위에만 표시됩니다. 비워 두면 표시하지 않습니다.',
    publish: '게시',
    failed: '공지를 게시하지 못했습니다',
    figures: {
      customers: '고객',
      orders: '주문',
      paidOrders: '결제된 주문',
      messages: '문의',
    },
  },
} satisfies typeof en
