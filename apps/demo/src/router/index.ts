import { requireSession } from '@seawall/interceptors/router'
import { createRouter, createWebHistory, type RouteRecordRaw } from 'vue-router'
import { session } from '@/api/client.ts'
import { routes as account } from '@/features/account/index.ts'
import { routes as admin } from '@/features/admin/index.ts'
import { routes as catalogue } from '@/features/catalogue/index.ts'
import { routes as checkout } from '@/features/checkout/index.ts'
import { routes as files } from '@/features/files/index.ts'
import { routes as operations } from '@/features/operations/index.ts'
import { routes as orders } from '@/features/orders/index.ts'
import { routes as product } from '@/features/product/index.ts'
import { routes as support } from '@/features/support/index.ts'
import { loadMessages } from '@/i18n/index.ts'
import NotFoundPage from '@/shell/NotFoundPage.vue'
import { useAuthStore } from '@/stores/useAuthStore.ts'
import { recoverMissingCode } from './missing-code.ts'
import { scrollBehavior } from './scroll.ts'

// The rule pages lie beside `src/`. A copy of the app without that folder has no such routes.
const rulePages = import.meta.glob<RouteRecordRaw[]>('../../rules/index.ts', {
  import: 'routes',
  eager: true,
})

export const router = createRouter({
  history: createWebHistory(),
  routes: [
    ...catalogue,
    ...product,
    ...checkout,
    ...orders,
    ...files,
    ...support,
    ...account,
    ...admin,
    ...operations,
    ...Object.values(rulePages).flat(),
    { path: '/:unknown(.*)*', component: NotFoundPage, meta: { title: 'notFound.title' } },
  ],
  scrollBehavior,
})

requireSession(router, session, {
  signIn: '/sign-in',
  parameter: 'next',
  // Who was signed in before keeps their pages while the server cannot be asked.
  allowUnknown: () => !!useAuthStore().user,
})
router.beforeEach((to) => loadMessages(to.meta.messages))
recoverMissingCode(router)
