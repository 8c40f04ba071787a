import { featureRoutes } from '@/i18n/feature-routes.ts'

export const routes = featureRoutes(import.meta.glob('./messages/*.ts'), [
  {
    path: '/operations',
    component: () => import('./OperationsPage.vue'),
    meta: { title: 'nav.operations' },
    children: [
      { path: '', component: () => import('./sections/OverviewSection.vue') },
      { path: 'protection', component: () => import('./sections/ProtectionSection.vue') },
      { path: 'queues', component: () => import('./sections/QueueSection.vue') },
      { path: 'checks', component: () => import('./sections/CheckSection.vue') },
      { path: 'logs', component: () => import('./sections/LogSection.vue') },
    ],
  },
  { path: '/status', component: () => import('./StatusPage.vue'), meta: { title: 'nav.status' } },
])
