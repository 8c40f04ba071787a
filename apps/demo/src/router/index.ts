import { createRouter, createWebHistory } from 'vue-router'
import { routes as account } from '@/features/account/index.ts'
import { routes as admin } from '@/features/admin/index.ts'
import { routes as catalogue } from '@/features/catalogue/index.ts'
import { routes as checkout } from '@/features/checkout/index.ts'
import { routes as files } from '@/features/files/index.ts'
import { routes as operations } from '@/features/operations/index.ts'
import { routes as orders } from '@/features/orders/index.ts'
import { routes as product } from '@/features/product/index.ts'
import { routes as rules } from '@/rules/index.ts'
import { routes as support } from '@/features/support/index.ts'
import { i18n, loadMessages } from '@/i18n/index.ts'
import NotFoundPage from '@/shell/NotFoundPage.vue'
import { useAuthStore } from '@/stores/useAuthStore.ts'
import { useNotificationStore } from '@/stores/useNotificationStore.ts'
import { report } from '@/telemetry/error-reporter.ts'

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
    ...rules,
    { path: '/:unknown(.*)*', component: NotFoundPage, meta: { title: 'notFound.title' } },
  ],
  scrollBehavior: (to, from, saved) =>
    saved ?? (to.hash ? { el: to.hash } : to.path !== from.path && { top: 0 }),
})

router.beforeEach((to) =>
  to.meta.requiresUser && !useAuthStore().user
    ? { path: '/sign-in', query: { next: to.fullPath } }
    : loadMessages(to.meta.messages),
)

// A page's code did not arrive: the network is down, or a deploy has replaced it.
router.onError((error) => {
  report(error)
  useNotificationStore().notify('danger', i18n.global.t('failure.text'))
})
