import type en from './en.ts'

export default {
  account: {
    lead: '주문하거나 주문 내역과 파일을 보려면 로그인하세요.',
    demo: '데모 계정',
    use: '이 계정 사용',
    byEmail: '이메일로 로그인',
    email: '이메일 주소',
    password: '비밀번호',
    wrong: '이메일 주소나 비밀번호가 맞지 않습니다.',
    down: '로그인하지 못했습니다',
    downText: '장바구니는 그대로입니다. 잠시 후 다시 시도하세요.',
    privacyLead: '수집을 허용할 항목을 고르고, 보관 중인 정보를 받거나 삭제하세요.',
    consent: '동의 설정',
    unsaved: '이 브라우저에는 적용되었지만 서버에는 아직 전달되지 않았습니다.',
    data: '내 데이터',
    dataText: '주문, 파일, 문의 내용과 동의 설정을 보관하고 있습니다.',
    proof: '본인 확인에 사용합니다.',
    wrongPassword: '비밀번호가 맞지 않습니다.',
    export: '내 데이터 내보내기',
    delete: '내 데이터 삭제',
    confirm: '모든 데이터를 삭제할까요?',
    confirmText: '주문, 파일, 문의가 영구히 삭제되고 로그아웃됩니다.',
    deleted: '데이터를 삭제했습니다.',
    notDone: '요청을 마치지 못했습니다',
    names: {
      customer: '데모 고객',
      member: '클럽 회원',
      admin: '상점 관리자',
    },
    analytics: {
      title: '이용 분석',
      text: '본 상품과 주문 횟수를 집계합니다.',
    },
    marketing: {
      title: '마케팅',
      text: '맞춤 혜택 안내를 허용합니다. 데모에서는 보내지 않습니다.',
    },
  },
} satisfies typeof en
