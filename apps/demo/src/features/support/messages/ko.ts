import type en from './en.ts'

export default {
  support: {
    lead: '언제든 문의하세요. 연결이 끊겨도 메시지를 보관했다가 나중에 보냅니다.',
    write: '문의하기',
    email: '이메일 주소',
    message: '문의 내용',
    blank: '메시지를 입력하세요.',
    referenceHint: '선택 사항: 주문이나 오류 메시지에 표시된 번호입니다.',
    send: '보내기',
    basic: '간단한 양식 사용',
    accepted: '메시지를 저장했습니다. 가능한 한 빨리 보냅니다.',
    notStored:
      '이 브라우저에 메시지를 저장하지 못했습니다. 내용을 복사해 간단한 양식으로 보내세요.',
    yours: '내 문의',
    empty: '아직 보낸 문의가 없습니다.',
    waiting: '전송 대기 중',
    delivered: '전달됨',
    failed: '전달 실패',
    refused: '이메일 주소나 내용이 올바르지 않습니다. 내용을 복사해 새로 보내세요.',
    discard: '버리기',
    confirm: '이 메시지를 버릴까요?',
    confirmText: '아직 전달되지 않았으며 다른 사본은 없습니다.',
  },
} satisfies typeof en
