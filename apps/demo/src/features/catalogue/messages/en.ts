export default {
  catalogue: {
    title: 'Gear for any weather',
    lead: 'Clothing and kit for the coast, from a shop that stays open in a storm.',
    search: 'Search products',
    sortBy: 'Sort by',
    inStock: 'In stock only',
    category: 'Category',
    all: 'All',
    found: '{count} product | {count} products',
    none: 'Nothing matches. Try another word or category.',
    skipped:
      '{count} product is left out, as its details are damaged | {count} products are left out, as their details are damaged',
    incomplete: 'Some details missing',
    consent: 'May we count which products you view? It helps us to improve the shop.',
    allow: 'Allow',
    decline: 'Decline',
    sort: {
      featured: 'Featured',
      name: 'By name',
      price: 'Lowest price',
      '-price': 'Highest price',
      newest: 'Newest',
    },
  },
}
