import { featureRoutes } from '@/i18n/feature-routes.ts'

export const routes = featureRoutes(import.meta.glob('./messages/*.ts'), [
  {
    path: '/cart',
    component: () => import('./CartPage.vue'),
    meta: { title: 'nav.cart', next: '/checkout' },
  },
  {
    path: '/checkout',
    component: () => import('./CheckoutPage.vue'),
    meta: { title: 'checkout.title', requiresAuth: true, next: '/orders/next' },
  },
  {
    path: '/orders/:id',
    component: () => import('./PaymentPage.vue'),
    props: true,
    meta: { title: 'nav.orders', requiresAuth: true, next: '/orders' },
  },
])
