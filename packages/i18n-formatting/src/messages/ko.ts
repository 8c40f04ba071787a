import type { Messages } from './shape.ts'

const messages: Messages = {
  seawall: {
    errors: {
      network: '서버에 연결할 수 없습니다. 인터넷 연결을 확인한 후 다시 시도해 주세요.',
      timeout: '서버 응답이 너무 오래 걸립니다. 다시 시도해 주세요.',
      aborted: '요청이 취소되었습니다.',
      setup:
        '요청을 준비하지 못했습니다. 페이지를 새로 고치고, 문제가 계속되면 고객 지원에 문의해 주세요.',
      validation: '일부 입력 내용이 올바르지 않습니다. 확인한 후 다시 시도해 주세요.',
      unauthorized: '계속하려면 로그인해 주세요.',
      forbidden: '이 계정에는 이 작업을 할 권한이 없습니다.',
      'not-found': '요청하신 항목을 찾을 수 없습니다. 이동되었거나 삭제되었을 수 있습니다.',
      conflict: '최근 변경 사항과 충돌합니다. 새로 고쳐 최신 내용을 확인해 주세요.',
      'rate-limited': '요청이 너무 많습니다. 잠시 기다린 후 다시 시도해 주세요.',
      client: '서버가 이 요청을 처리할 수 없습니다. 문제가 계속되면 고객 지원에 문의해 주세요.',
      server: '서버에 문제가 발생했습니다. 잠시 후 다시 시도해 주세요.',
      'invalid-response':
        '받은 응답을 읽을 수 없습니다. 네트워크에 로그인 페이지가 있다면 로그인한 후 다시 시도해 주세요.',
      unavailable: '지금은 이 서비스를 이용할 수 없습니다. 잠시 후 다시 시도해 주세요.',
      'outcome-unknown':
        '요청이 처리되었는지 확인하지 못했습니다. 다시 시도하기 전에 처리 상태를 확인해 주세요.',
      unexpected: '예상하지 못한 문제가 발생했습니다. 페이지를 새로 고친 후 다시 시도해 주세요.',
    },
    uploads: {
      EXTENSION_MISSING: '“{name}” 파일에 확장자가 없습니다. 허용되는 형식: {allowed}',
      EXTENSION_NOT_ALLOWED:
        '“{name}” 파일의 확장자(.{extension})는 허용되지 않습니다. 허용되는 형식: {allowed}',
      TYPE_NOT_ALLOWED: '“{name}” 파일은 허용되지 않는 형식입니다. 다른 파일을 선택해 주세요.',
      FILE_EMPTY: '“{name}” 파일이 비어 있습니다. 다른 파일을 선택해 주세요.',
      FILE_TOO_LARGE: '“{name}” 파일이 최대 크기({maxSize})를 초과합니다.',
      TOO_MANY_FILES:
        '“{name}” 파일을 추가하지 못했습니다. 파일은 최대 {maxFiles}개까지 추가할 수 있습니다.',
      TOTAL_TOO_LARGE:
        '“{name}” 파일을 추가하지 못했습니다. 전체 파일 크기는 최대 {maxTotalSize}입니다.',
      CONTENT_MISMATCH:
        '“{name}” 파일의 내용이 확장자(.{extension})와 맞지 않습니다. 해당 형식으로 저장한 후 다시 시도해 주세요.',
      FILE_UNREADABLE:
        '“{name}” 파일을 읽을 수 없습니다. 이동되었거나 변경되었을 수 있으니 다시 선택해 주세요.',
      DUPLICATE_FILE: '“{name}” 파일은 이미 추가되었습니다.',
    },
    detected: '실제로는 .{detected} 파일입니다.',
  },
}

export default messages
