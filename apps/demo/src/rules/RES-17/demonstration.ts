import type { Step } from '@seawall/demo-api/contract'
import { createLogger, loadScript } from '@seawall/resilience'
import { demonstrate } from '../runner/index.ts'

const page = window as { harborChat?: { start: () => unknown } }

export default demonstrate({
  story:
    'A vendor’s chat script is loaded four times: sound, blocked, too slow, and with a start that throws.',
  shows: ['packages/resilience/src/operations/load-script.ts#loadScript'],

  async run({ sandbox, signal, onEnd, check }) {
    onEnd(() => delete page.harborChat)

    async function loadChat(step: Step, mode = 'working', timeout?: number): Promise<object> {
      const logged: string[] = []
      const log = createLogger({ sinks: [({ event }) => logged.push(event)] })
      let offered = 'chat'

      await sandbox.script('vendor', step)
      await loadScript(`/api/vendor/chat.js?mode=${mode}&sandbox=${sandbox.name}`, {
        timeout,
        signal,
        start: () => page.harborChat!.start(),
        fallback: () => (offered = 'contact form'),
        onEvent: ({ type }) => log[type === 'ready' ? 'info' : 'warn'](type),
      })
      return { offered, logged }
    }

    const offered = 'contact form'
    check('A sound script', await loadChat({}), { offered: 'chat', logged: ['ready'] })
    check('One whose start throws', await loadChat({}, 'start-fails'), {
      offered,
      logged: ['start-error'],
    })
    check('One that is blocked', await loadChat({ status: 403 }), {
      offered,
      logged: ['load-error'],
    })
    check('One that misses its 200 ms', await loadChat({ delay: 1000 }, 'working', 200), {
      offered,
      logged: ['load-error'],
    })
  },
})
