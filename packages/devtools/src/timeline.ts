import type { CallEvent } from '@seawall/interceptors'
import type { setupDevtoolsPlugin } from '@vue/devtools-api'
import type { App } from 'vue'
import type { Call } from './history/call.ts'
import { explain } from './history/explain.ts'

export type Timeline = (event: CallEvent, call: Call | undefined) => void

type Api = Parameters<Parameters<typeof setupDevtoolsPlugin>[1]>[0]

declare const process: { env: { NODE_ENV?: string } }
declare const __VUE_PROD_DEVTOOLS__: boolean | undefined

const layerId = 'seawall:calls'

/** Gives Vue DevTools a layer with a group for each call. Without it, its library is never fetched. */
export function feedTimeline(app: App): Timeline | undefined {
  if (!('__VUE_DEVTOOLS_GLOBAL_HOOK__' in globalThis)) return
  // As in Vue and Pinia, and written out for the bundler. Both Pinia and the router name the library,
  // so this import would put all of it in the main chunk of a build that Vue DevTools cannot see.
  if (
    process.env.NODE_ENV === 'production' &&
    (typeof __VUE_PROD_DEVTOOLS__ === 'undefined' || !__VUE_PROD_DEVTOOLS__)
  )
    return
  let api: Api | undefined
  import('@vue/devtools-api')
    .then(({ setupDevtoolsPlugin }) => {
      const plugin = { id: 'seawall', label: 'Seawall', packageName: '@seawall/devtools', app }
      setupDevtoolsPlugin(plugin, (given) => {
        api = given
        api.addTimelineLayer({ id: layerId, label: 'Seawall', color: 0x0e7490 })
      })
    })
    .catch(console.error)

  return (event, call) =>
    api?.addTimelineEvent({
      layerId,
      event: {
        time: api.now(),
        groupId: event.call,
        title: call ? `${event.type}: ${call.start.method} ${call.start.route}` : event.type,
        subtitle: call && event.type === 'end' ? explain(call) : undefined,
        logType: 'ok' in event && !event.ok ? 'error' : 'default',
        data: event,
      },
    })
}
