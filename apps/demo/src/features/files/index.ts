import { featureRoutes } from '@/i18n/feature-routes.ts'

export const routes = featureRoutes(import.meta.glob('./messages/*.ts'), [
  {
    path: '/files',
    component: () => import('./FilesPage.vue'),
    meta: { title: 'nav.files', requiresAuth: true },
  },
])
