import { createRouter, createWebHistory } from 'vue-router'
import { routes as operations } from '@/features/operations/index.ts'
import { routes as rules } from '@/features/rules/index.ts'
import { loadMessages } from '@/i18n/index.ts'
import NotFoundPage from '@/shell/NotFoundPage.vue'

export const router = createRouter({
  history: createWebHistory(),
  routes: [
    ...operations,
    ...rules,
    { path: '/:unknown(.*)*', component: NotFoundPage, meta: { title: 'notFound.title' } },
  ],
  scrollBehavior: (to, from, saved) =>
    saved ?? (to.hash ? { el: to.hash } : to.path !== from.path && { top: 0 }),
})

router.beforeEach((to) => loadMessages(to.meta.messages))
