import { featureRoutes } from '@/router/feature-routes.ts'

export const routes = featureRoutes(import.meta.glob('./messages/*.ts'), [
  { path: '/', component: () => import('./CataloguePage.vue') },
])
