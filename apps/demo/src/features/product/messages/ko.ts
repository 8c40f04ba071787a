import type en from './en.ts'

export default {
  product: {
    title: '상품',
    all: '전체 상품',
    missing: '상품을 찾을 수 없습니다',
    stock: '재고 {count}개',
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
