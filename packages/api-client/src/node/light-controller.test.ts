import { expect, it } from 'vitest'
import { LightController } from './light-controller.ts'

it('calls each listener that is still there, once', () => {
  const controller = new LightController()
  const called = []
  const listeners = ['a', 'b', 'c'].map((name) => () => called.push(name))
  for (const listener of listeners) controller.signal.addEventListener('abort', listener)
  controller.signal.removeEventListener('abort', listeners[1])
  controller.abort()
  controller.abort()
  expect(called).toEqual(['a', 'c'])
})
