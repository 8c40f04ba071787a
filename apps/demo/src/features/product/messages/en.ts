export default {
  product: {
    title: 'Product',
    all: 'All products',
    missing: 'Product not found',
    stock: '{count} in stock',
    questions: 'Questions?',
    chat: 'Chat with us',
    agents: '{count} person is ready to help. | {count} people are ready to help.',
    demoChat: 'This is a demo, so nobody will answer.',
    noChat: 'The chat is not available now.',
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
