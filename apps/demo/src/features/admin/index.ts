import { featureRoutes } from '@/i18n/feature-routes.ts'

export const routes = featureRoutes(import.meta.glob('./messages/*.ts'), [
  {
    path: '/admin',
    component: () => import('./AdminPage.vue'),
    meta: { title: 'nav.admin', requiresAuth: true },
  },
])
