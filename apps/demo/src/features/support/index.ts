import { featureRoutes } from '@/i18n/feature-routes.ts'

export const routes = featureRoutes(import.meta.glob('./messages/*.ts'), [
  {
    path: '/support',
    component: () => import('./SupportPage.vue'),
    meta: { title: 'nav.support' },
  },
])
