import type en from './en.ts'

export default {
  product: {
    title: '상품',
    all: '전체 상품',
    missing: '상품을 찾을 수 없습니다',
    stock: '재고 {count}개',
    questions: '궁금한 점이 있나요?',
    chat: '채팅 상담',
    agents: '상담원 {count}명이 대기 중입니다.',
    demoChat: '데모이므로 답변이 오지 않습니다.',
    noChat: '지금은 채팅을 이용할 수 없습니다.',
    delivery: '배송',
    usualDelivery: '지금은 예정일을 알 수 없습니다. 보통 일주일 안에 도착합니다.',
    reviews: '후기',
    rating: '별 5개 중 {rating}개',
    recommendations: '함께 쓰기 좋은 상품',
    carriers: {
      delivery: '기본 택배로 무료 배송',
      courier: '대체 택배로 무료 배송',
    },
  },
} satisfies typeof en
