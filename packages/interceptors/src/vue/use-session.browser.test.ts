import { expect, it } from 'vitest'
import { createApp, h, nextTick } from 'vue'
import { createSession } from '../index.ts'
import { useSession } from '../vue.ts'

const newSession = (refresh = async () => null) =>
  createSession({ name: crypto.randomUUID(), refresh })

it('useSession follows a session until its component is gone', async () => {
  const session = newSession()
  const element = document.createElement('div')
  let refs
  const app = createApp({
    setup: () => ((refs = useSession(session)), () => h('p', refs.status.value)),
  })
  app.mount(element)
  const seen = [element.textContent]
  for (const step of [() => refs.signIn({ accessToken: 'a' }), refs.signOut]) {
    await step()
    await nextTick()
    seen.push(element.textContent)
  }
  app.unmount()
  session.signIn({ accessToken: 'b' })
  expect([...seen, refs.isSignedIn.value]).toEqual(['unknown', 'signed-in', 'signed-out', false])
})
