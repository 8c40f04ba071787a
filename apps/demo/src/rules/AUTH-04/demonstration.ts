import { withAuth } from '@seawall/interceptors'
import { demonstrate, endOf, times } from '../runner/index.ts'
import CurrentView from '../parts/CurrentView.vue'
import { useSampleBasketStore } from '../parts/stores/useSampleBasketStore.ts'

export default demonstrate({
  story:
    'A customer with a full basket is on the orders page. First the sign-in service is merely down. Then the server ends the session, and three calls go out.',
  unprotected: 'Nothing in the app listens for the end of the session.',
  shows: ['apps/demo/src/shell/composables/useSessionEnd.ts#useSessionEnd'],

  async run({ sandbox, isProtected, mount, until, check }) {
    const titles = {
      '/orders': 'Your orders',
      '/sign-in': 'Your session has ended. Sign in again.',
    }
    const { router, pinia } = await mount(CurrentView, { titles }, { path: '/orders' })
    const basket = useSampleBasketStore(pinia)
    basket.add('stove')

    function onExpired(): void {
      basket.$reset()
      void router.replace({ path: '/sign-in', query: { next: router.currentRoute.value.path } })
    }
    const session = await sandbox.signIn(isProtected ? { onExpired } : {})
    const api = sandbox.client({ interceptors: [withAuth(session)] })

    await sandbox.plain.post('/storm/expire-token')
    await sandbox.script('auth', { status: 503 })
    await endOf(api.get('/orders'))
    check('After an outage, which is no refusal', session.status, 'signed-in')

    await sandbox.plain.post('/storm/end-session')
    const ends = await times(3, (index) =>
      endOf(api.get('/orders', { query: { page: index + 1 } })),
    )
    await until(() => router.currentRoute.value.path === '/sign-in', 200)
    check('The waiting calls', ends, ['unauthorized', 'unauthorized', 'unauthorized'])
    check('The session', [session.status, session.tokens], ['signed-out', undefined])
    check('Items in the basket', basket.items.length, 0)
    check('The page', router.currentRoute.value.fullPath, '/sign-in?next=/orders')
  },
})
