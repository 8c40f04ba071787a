import { featureRoutes } from '@/i18n/feature-routes.ts'

export const routes = featureRoutes(import.meta.glob('./messages/*.ts'), [
  {
    path: '/rules',
    component: () => import('./pages/RulesPage.vue'),
    meta: { title: 'nav.rules' },
  },
  {
    path: '/rules/:id',
    component: () => import('./pages/RulePage.vue'),
    props: true,
    meta: { title: 'nav.rules' },
  },
  {
    path: '/manual/:path(.+)',
    component: () => import('./pages/ManualPage.vue'),
    props: true,
    meta: { title: 'rules.manual' },
  },
])
