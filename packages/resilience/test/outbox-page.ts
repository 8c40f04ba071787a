import { createOutbox, loadScript } from '../src/index.ts'

const outbox = createOutbox({
  scope: 'public',
  base: 50,
  timeout: 600_000,
  send: (payload, { key }) =>
    fetch(`/send/${key}`, { method: 'POST', body: JSON.stringify(payload) }),
})
Object.assign(window, { outbox, loadScript })
