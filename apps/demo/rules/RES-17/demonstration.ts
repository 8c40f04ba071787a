import type { LogLine, Step } from '@seawall/demo-api/contract'
import { demonstrate } from '../runner/index.ts'
import { productPage, removeLongTimers, widget } from '../sandbox/index.ts'

export default demonstrate({
  summary:
    'The product page loads a vendor’s chat four times: sound, with a start that throws, blocked, and from a server that never answers.',
  unprotected: 'The shop’s long timers never fire, so the script has no time limit.',
  shows: [
    'apps/demo/src/features/product/composables/useChat.ts#useChat',
    'apps/demo/src/features/product/ChatWidget.vue',
  ],

  async run({ sandbox, isProtected, openShop, until, check }) {
    let mode = 'working'
    const shop = await openShop('/privacy', {
      prepare: isProtected ? undefined : removeLongTimers,
      proxy({ url }) {
        if (url.pathname.endsWith('chat.js')) url.searchParams.set('mode', mode)
      },
    })
    const chat = widget('Questions?')
    let seenLines = 0

    async function loadChat(step: Step): Promise<object> {
      await sandbox.script('vendor', step)
      await shop.go('/privacy')
      await shop.visit(productPage)
      if (step.fault === 'hang') {
        await until(async () => (await sandbox.requests('vendor')).at(-1)?.outcome === 'running')
        await shop.jump(5000)
      }
      if (isProtected || step.fault !== 'hang') await shop.settle()

      const logs = await sandbox.plain.get<LogLine[]>('/ops/logs', {
        query: { component: 'browser:app' },
      })
      const logged = logs.slice(seenLines).map(({ event }) => event)
      seenLines = logs.length
      return { offered: shop.controls(chat), logged }
    }

    const offered = ['Contact support']
    check('A sound script', await loadChat({}), { offered: ['Chat with us'], logged: [] })
    mode = 'start-fails'
    check('One whose start throws', await loadChat({}), { offered, logged: ['chat-start-failed'] })
    check('One that is blocked', await loadChat({ status: 403 }), {
      offered,
      logged: ['chat-load-failed'],
    })
    check('One that never arrives', await loadChat({ fault: 'hang' }), {
      offered,
      logged: ['chat-load-failed'],
    })
    check('Errors that escaped', shop.traces.errors, [])
  },
})
