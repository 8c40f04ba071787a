import { withLogging } from '@seawall/interceptors'
import { createLogger, type LogRecord } from '@seawall/resilience'
import { demonstrate } from '../runner/index.ts'

export default demonstrate({
  summary:
    'Three modules each make a call and write debug records about it. The same work is done under four settings of the one switch.',
  unprotected: 'The modules log their details as ordinary records, which no switch reaches.',
  shows: ['packages/resilience/src/operations/logger.ts#selects'],

  async run({ sandbox, isProtected, check }) {
    const records: LogRecord[] = []
    const logger = createLogger({ sinks: [(record) => records.push(record)] })
    const modules = { 'api:products': '/products', 'api:config': '/config', menu: '/categories' }

    async function modulesHeard(setting: string): Promise<string[]> {
      logger.setDebug(setting)
      records.length = 0
      for (const [name, url] of Object.entries(modules)) {
        const write = logger.child(name)[isProtected ? 'debug' : 'info']
        const logging = withLogging({ onEvent: ({ event, route }) => write(event, { route }) })
        await sandbox.client({ interceptors: [logging] }).get(url)
      }
      return [...new Set(records.map(({ component }) => component))]
    }

    check('With the switch off', await modulesHeard(''), [])
    check('With “menu”', await modulesHeard('menu'), ['menu'])
    check('With “api:*”', await modulesHeard('api:*'), ['api:products', 'api:config'])
    check('With “*, -api:config”', await modulesHeard('*, -api:config'), ['api:products', 'menu'])
  },
})
