import type { Component } from 'vue'
import { featureRoutes } from '@/i18n/feature-routes.ts'

export const routes = featureRoutes(import.meta.glob('./messages/*.ts'), [
  {
    path: '/products/:id',
    component: () => import('./ProductPage.vue'),
    props: true,
    meta: { title: 'nav.shop', next: '/cart' },
  },
])

export const loadWidgetFrame = (): Promise<{ default: Component }> => import('./WidgetFrame.vue')
export const loadSafeHtml = (): Promise<{ default: Component }> => import('./SafeHtml.vue')
