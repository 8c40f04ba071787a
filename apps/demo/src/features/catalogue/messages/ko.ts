import type en from './en.ts'

export default {
  catalogue: {
    title: '어떤 날씨에도 든든한 장비',
    lead: '폭풍 속에서도 문을 여는 상점의 바닷가 의류와 장비.',
    search: '상품 검색',
    sortBy: '정렬 기준',
    inStock: '재고 있는 상품만',
    category: '카테고리',
    all: '전체',
    found: '상품 {count}개',
    none: '맞는 상품이 없습니다. 다른 검색어나 카테고리를 골라 보세요.',
    skipped: '정보가 손상되어 제외한 상품 {count}개',
    incomplete: '일부 정보 없음',
    consent: '어떤 상품을 보셨는지 집계해도 될까요? 상점을 개선하는 데 쓰입니다.',
    allow: '허용',
    decline: '거부',
    sort: {
      featured: '추천순',
      name: '이름순',
      price: '낮은 가격순',
      '-price': '높은 가격순',
      newest: '최신순',
    },
  },
} satisfies typeof en
