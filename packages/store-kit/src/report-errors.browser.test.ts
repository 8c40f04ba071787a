import { expect, test, vi } from 'vitest'
import { createApp } from 'vue'
import { reportErrors } from './index.ts'

test('reportErrors survives a reporter that fails, and gives the handler back', async () => {
  const log = vi.spyOn(console, 'error').mockImplementation(() => {})
  const app = createApp({})
  const previous = (app.config.errorHandler = vi.fn())
  const stop = reportErrors(app, () => Promise.reject('down'))
  app.config.errorHandler('text', null, 'render')
  await expect.poll(() => log.mock.calls).toEqual([['down']])
  stop()
  expect(app.config.errorHandler).toBe(previous)
  expect(previous).toHaveBeenCalledOnce()
})
