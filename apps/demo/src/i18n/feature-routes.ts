import type { RouteRecordRaw } from 'vue-router'
import type { MessageFiles } from '@/i18n/index.ts'

declare module 'vue-router' {
  interface RouteMeta {
    /** The message key of the document's title. */
    title?: string
    messages?: MessageFiles
    /** The path that most people open next. Its code is fetched when the browser is idle. */
    next?: string
  }
}

/** Gives each route its feature's messages, which load with the page, in one locale. */
export function featureRoutes(messages: MessageFiles, routes: RouteRecordRaw[]): RouteRecordRaw[] {
  return routes.map((route) => ({ ...route, meta: { messages, ...route.meta } }))
}
