import { isApiError } from '@seawall/api-client'
import { withAuth, withErrorHandlers } from '@seawall/interceptors'
import { containing, demonstrate, endOf } from '../runner/index.ts'
import CurrentView from '../parts/CurrentView.vue'

class EntityNotFoundError extends Error {
  override name = 'EntityNotFoundError'
}

export default demonstrate({
  story:
    'A customer opens the admin page. Then the app asks its API layer for a product that does not exist.',
  unprotected: 'Nothing tells a 403 or a 404 from any other failure.',
  shows: ['apps/demo/src/features/admin/AdminPage.vue'],

  async run({ sandbox, isProtected, mount, until, check }) {
    const titles = {
      '/admin': 'Admin',
      '/denied': 'Access denied: your account may not see this page.',
    }
    const view = await mount(CurrentView, { titles }, { path: '/admin' })
    const handlers = withErrorHandlers(
      isProtected ? { forbidden: () => view.router.replace('/denied') } : {},
    )
    const api = sandbox.client({ interceptors: [handlers, withAuth(await sandbox.signIn())] })

    async function getProduct(id: string): Promise<unknown> {
      try {
        return await api.get('/products/{id}', { path: { id } })
      } catch (cause) {
        if (!isProtected || !isApiError(cause) || cause.kind !== 'not-found') throw cause
        throw new EntityNotFoundError(`There is no product “${id}”.`, { cause })
      }
    }

    check('The admin call', await endOf(api.get('/admin/summary')), 'forbidden')
    await until(() => view.text().includes('denied'), 200)
    check('The page after it', view.text('strong'), containing('Access denied'))

    const thrown = await getProduct('kite').catch(String)
    check('What the API layer throws', thrown, 'EntityNotFoundError: There is no product “kite”.')
  },
})
