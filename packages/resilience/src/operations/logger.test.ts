import { expect, it, vi } from 'vitest'
import { fail, tick, useFakeTime } from '../../test/fake-time.ts'
import { createLogger } from '../index.ts'

useFakeTime()

function setUp(options?) {
  const records = []
  return { records, log: createLogger({ sinks: [(record) => records.push(record)], ...options }) }
}

it('writes a structured record, with a pseudonym for the user', () => {
  const { log, records } = setUp({ environment: 'test' })
  log
    .child('cart', { user: 'customer-1' })
    .warn('retry', { status: 503, severity: 'debug', token: 'x' })
  expect(records).toEqual([
    {
      time: '1970-01-01T00:00:00.000Z',
      severity: 'warn',
      environment: 'test',
      component: 'cart',
      event: 'retry',
      status: 503,
      token: '[redacted]',
      user: expect.stringMatching(/^u-\w+$/),
    },
  ])
})

it('gates debug logs by component, with one switch', () => {
  const { log, records } = setUp({ level: 'warn' })
  const children = ['api:orders', 'api:auth', 'cart'].map((name) => log.child(name))
  log.info('quiet')
  log.setDebug('api:*, -api:auth')
  for (const child of children) child.debug('step')
  expect(records.map(({ component }) => component)).toEqual(['api:orders'])
})

it('outlives sinks that fail', async () => {
  const printed = vi.spyOn(console, 'error').mockImplementation(() => undefined)
  const last = vi.fn()
  createLogger({ sinks: [() => JSON.parse('{'), fail, last] }).info('event')
  await tick()
  expect([last.mock.calls.length, printed.mock.calls.length]).toEqual([1, 2])
  printed.mockRestore()
})
