import { navigateTo, useRouter } from 'nuxt/app'
import type { GuardOptions } from '../config.ts'

type Route = ReturnType<typeof useRouter>['currentRoute']['value']

export const isProtected = ({ meta }: Pick<Route, 'meta'>): boolean => meta.requiresAuth === true

/** On the server, this answers with a redirect. The sign-in page learns the way back. */
export function sendToSignIn(
  from: Pick<Route, 'path' | 'fullPath'>,
  { signIn, parameter = 'redirect' }: GuardOptions,
): ReturnType<typeof navigateTo> {
  const { path, query } = useRouter().resolve(signIn)
  if (path !== from.path)
    return navigateTo({ path, query: { ...query, [parameter]: from.fullPath } })
}
