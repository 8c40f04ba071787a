export default {
  product: {
    title: 'Product',
    all: 'All products',
    missing: 'Product not found',
    stock: '{count} in stock',
    delivery: 'Delivery',
    usualDelivery: 'No estimate for now. Delivery usually takes under a week.',
    reviews: 'Reviews',
    rating: '{rating} out of 5 stars',
    recommendations: 'Goes well with',
    carriers: {
      delivery: 'Free, by our usual carrier',
      courier: 'Free, by our backup courier',
    },
  },
}
