import type en from './en.ts'

export default {
  storm: {
    lead: '날씨를 고른 뒤 상점을 이용해 보세요. 이 브라우저에만 적용됩니다.',
    faults: '장애',
    dependency: '대상 서비스',
    all: '모든 서비스',
    clear: '장애 해제',
    conditions: '조건',
    transport: '전송 계층',
    payment: '결제 결과',
    readOnly: '상점 과부하',
    badRecords: '일부 데이터 손상',
    presets: {
      restart: '서버 재시작',
      flakyMobile: '불안정한 모바일',
      paymentOutage: '결제 장애',
      throttled: '요청 제한',
      expiredToken: '토큰 만료',
      stormyCheckout: '폭풍 속 주문',
      calm: '잔잔하게',
    },
    effects: {
      restart:
        '서버가 2초 동안 멈춥니다. 지금 둘러보거나 주문해 보세요. 호출은 기다렸다가 실패 없이 이어집니다.',
      flakyMobile: '모든 호출이 느려집니다. 다섯 번에 한 번은 실패하고 일부는 끊깁니다.',
      paymentOutage: 'HarborPay가 중단됩니다. 주문하면 TidePay가 대신 처리합니다.',
      throttled: '호출의 절반이 429와 함께 2초 대기 안내를 받습니다.',
      expiredToken: '로그인한 상태에서 주문 내역을 열면 토큰이 조용히 한 번 갱신됩니다.',
      stormyCheckout:
        '다음 주문은 만료된 토큰, 503 두 번, 끊긴 응답을 만납니다. 한 번만 누르면 한 번만 주문됩니다.',
      calm: '모든 장애를 껐습니다.',
    },
    kinds: {
      latency: '지연',
      failRate: '실패 (503)',
      throttleRate: '제한 (429)',
      hangRate: '응답 없음',
      cutRate: '응답 끊김',
      expireRate: '토큰 만료',
    },
    payments: {
      approve: '승인',
      pending: '늦게 확인',
      decline: '거절',
    },
  },
} satisfies typeof en
