import type { Step } from '@seawall/demo-api/contract'
import type { ApiError } from '@seawall/api-client'
import { containing, demonstrate, matching } from '../runner/index.ts'

export default demonstrate({
  summary:
    'One call fails in four ways: with a full explanation, with a bare status, with a broken connection, and with silence.',
  unprotected: 'The calls go through plain axios, and its errors are read as they come.',
  shows: ['packages/api-client/src/errors/from-response.ts#errorFromResponse'],

  async run({ sandbox, isProtected, check }) {
    async function failing(id: string, step: Step, timeout?: number): Promise<object> {
      await sandbox.script('products', step)
      const call = isProtected
        ? sandbox.plain.get('/products/{id}', { path: { id }, timeout })
        : sandbox.axios().get(`/products/${id}`, { timeout })
      const error = await call.then(
        () => undefined,
        (thrown: Partial<ApiError>) => thrown,
      )
      return { status: error?.status, code: error?.code, message: error?.message }
    }

    check('The server explains', await failing('kite', {}), {
      status: 404,
      code: 'NOT_FOUND',
      message: 'There is no such product.',
    })
    check('It gives a status alone', await failing('stove', { status: 500, body: {} }), {
      status: 500,
      code: 'UNKNOWN_ERROR',
      message: matching(/\w+ \w+/, 'a generic one'),
    })
    check('The connection breaks', await failing('stove', { fault: 'cut' }), {
      status: 0,
      code: 'NETWORK_ERROR',
      message: containing('connection'),
    })
    check('Nothing comes', await failing('stove', { fault: 'hang' }, 200), {
      status: 0,
      code: 'TIMEOUT',
      message: containing('connection'),
    })
  },
})
