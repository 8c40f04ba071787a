import { featureRoutes } from '@/i18n/feature-routes.ts'

export const routes = featureRoutes(import.meta.glob('./messages/*.ts'), [
  { path: '/sign-in', component: () => import('./SignInPage.vue'), meta: { title: 'nav.signIn' } },
  {
    path: '/privacy',
    component: () => import('./PrivacyPage.vue'),
    meta: { title: 'nav.privacy' },
  },
])
