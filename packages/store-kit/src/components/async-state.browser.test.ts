import { mount } from '@vue/test-utils'
import { expect, onTestFinished, test } from 'vitest'
import { h, nextTick, ref } from 'vue'
import { AsyncState } from '../index.ts'

function show(render) {
  const wrapper = mount({ render }, { attachTo: document.body })
  onTestFinished(() => wrapper.unmount())
  return wrapper
}

test('AsyncState announces each state, and keeps its space and the focus', async () => {
  const status = ref('success')
  const onRetry = () => (status.value = 'loading')
  const view = show(() =>
    h(AsyncState, { status: status.value, label: 'orders', onRetry }, () =>
      h('div', { style: 'height: 300px' }),
    ),
  )
  status.value = 'error'
  await nextTick()
  const button = view.get('[role=alert] button')
  expect([button.attributes('aria-label'), view.element.offsetHeight]).toEqual([
    'Try again: orders',
    300,
  ])
  button.element.focus()
  await button.trigger('click')
  expect([view.text(), view.attributes('aria-busy'), view.element.offsetHeight]).toEqual([
    'Loading orders…',
    'true',
    300,
  ])
  expect(document.activeElement).toBe(view.element)
})

test('AsyncState keeps the same content mounted through a failed reload', async () => {
  const status = ref('success')
  const view = show(() => h(AsyncState, { status: status.value, hasData: true }, () => h('input')))
  const input = view.get('input').element
  status.value = 'error'
  await nextTick()
  expect([view.get('input').element === input, view.find('[role=alert]').exists()]).toEqual([
    true,
    true,
  ])
})

test.each([
  [{ kind: 'forbidden', status: 403, message: 'Your plan has ended.' }, 'Your plan has ended.'],
  [{ kind: 'server', status: 500, message: 'The request failed with status 500.' }, undefined],
  [{ status: 404, message: '[GET] "/orders?token=1": 404' }, undefined],
  [new TypeError('x is undefined'), undefined],
])('AsyncState gives, for %o, the reason %s', (error, reason) => {
  const lines = show(() => h(AsyncState, { status: 'error', error })).findAll('p')
  expect(lines[1]?.text()).toBe(reason)
})
