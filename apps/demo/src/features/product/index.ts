import { featureRoutes } from '@/i18n/feature-routes.ts'

export const routes = featureRoutes(import.meta.glob('./messages/*.ts'), [
  {
    path: '/products/:id',
    component: () => import('./ProductPage.vue'),
    props: true,
    meta: { title: 'nav.shop', next: '/cart' },
  },
])
