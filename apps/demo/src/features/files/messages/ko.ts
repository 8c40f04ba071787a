import type en from './en.ts'

export default {
  files: {
    lead: '영수증과 반품·수리용 사진을 보관하세요.',
    upload: '올리기',
    method: '전송 방식',
    choose: '파일 선택',
    drop: '여기에 파일을 끌어다 놓으세요',
    limits: '{types} 형식, 파일당 최대 {size}',
    stored: '내 파일',
    empty: '아직 파일이 없습니다.',
    delete: '삭제',
    confirm: '이 파일을 삭제할까요?',
    confirmText: '“{name}” 파일이 영구히 삭제됩니다.',
    notDeleted: '파일을 삭제하지 못했습니다',
    unfinished: '완료되지 않은 업로드',
    unfinishedText:
      '하루 동안 저장 공간을 차지합니다. 이어서 올리려면 같은 파일을 다시 선택하세요.',
    sent: '{size} 중 {sent}',
    multipart: {
      title: '한 번에',
      text: '작은 파일에 가장 빠릅니다.',
    },
    tus: {
      title: '이어 올리기',
      text: '끊긴 곳부터 이어서 보냅니다.',
    },
    labels: {
      queued: '대기 중',
      uploading: '올리는 중',
      finishing: '마무리 중',
      paused: '일시 정지됨',
      done: '완료',
      failed: '실패',
      cancelled: '취소됨',
      refused: '올릴 수 없음',
      duplicate: '이미 추가함',
      pause: '일시 정지',
      resume: '계속',
      retry: '다시 시도',
      cancel: '취소',
      remove: '목록에서 지우기',
    },
  },
} satisfies typeof en
