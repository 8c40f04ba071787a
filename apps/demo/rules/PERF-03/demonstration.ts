import type { VitalSummary } from '@seawall/demo-api/contract'
import { measured } from './field-vitals.ts'
import { atLeast, demonstrate } from '../runner/index.ts'
import { override } from '../sandbox/index.ts'

export default demonstrate({
  summary:
    'The vitals of this very page are measured in your browser, your press on Run included, and reported. The rule is that they are measured and set against a budget, so a slow device does not break it. A tab that loaded in the background has INP alone. Then the shop starts, is hidden, and must report by itself.',
  unprotected: 'The values never leave the browser.',
  shows: ['apps/demo/src/telemetry/vitals.ts#reportVitals'],

  async run({ sandbox, newSandbox, isProtected, openShop, until, check, table }) {
    await until(() => measured.size === 3, 2000)
    await until(() => measured.size)
    const vitals = [...measured].map(([name, value]) => ({ name, value, route: '/rules/:id' }))
    if (isProtected) await sandbox.plain.post('/telemetry/vitals', vitals)

    const summaries = await sandbox.plain.get<VitalSummary[]>('/ops/vitals')
    table(
      'On the server',
      summaries.map(({ name, p75, budget }) => ({
        name,
        p75,
        budget,
        'within it': p75 === null ? null : p75 <= budget,
      })),
    )
    check('Vitals that this browser has measured', vitals.length, atLeast(1))
    for (const { name, value } of vitals)
      check(
        `${name}, as the server has it`,
        summaries.find((summary) => summary.name === name)?.p75,
        value,
      )
    check('The budgets', Object.fromEntries(summaries.map(({ name, budget }) => [name, budget])), {
      LCP: 2500,
      INP: 200,
      CLS: 0.1,
    })

    const own = newSandbox('The shop')
    const watched = new Set<unknown>()
    const shop = await openShop('/privacy', {
      sandbox: own,
      prepare({ PerformanceObserver: { prototype } }) {
        const observe = Reflect.get(prototype, 'observe')
        override(prototype, {
          observe(this: PerformanceObserver, options: PerformanceObserverInit) {
            watched.add(options.type)
            observe.call(this, options)
          },
        })
      },
    })
    const measurable = ['largest-contentful-paint', 'event', 'layout-shift'].filter((type) =>
      PerformanceObserver.supportedEntryTypes.includes(type),
    )
    await shop.jump(3000)
    await until(() => measurable.every((type) => watched.has(type)), 2000)
    check(
      'What the shop measures, of what this browser can',
      measurable.filter((type) => watched.has(type)),
      measurable,
    )
  },
})
