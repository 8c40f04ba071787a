import { featureRoutes } from '@/i18n/feature-routes.ts'

export const routes = featureRoutes(import.meta.glob('./messages/*.ts'), [
  {
    path: '/orders',
    component: () => import('./OrdersPage.vue'),
    meta: { title: 'nav.orders', requiresAuth: true },
  },
])
