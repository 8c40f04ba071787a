import { effectScope, reactive } from 'vue'
import { aroundAttempt } from './around-attempt.ts'
import { History } from './history/history.ts'
import { Users } from './history/users.ts'
import type { Model } from './model.ts'
import type { Placement } from './panel/mount-panel.ts'
import { createSwitches } from './switches/create-switches.ts'
import { feedTimeline, type Timeline } from './timeline.ts'
import type { Devtools, DevtoolsOptions } from './types.ts'

/** An app may make a client for each use, and must not fill the memory by it. */
const mostClients = 10

/** The page's code is fetched at once, while the network is known to work, but apart from the app's. */
function show(model: Model, placement: Placement): () => void {
  let isWanted = true
  let unmount: (() => void) | undefined
  import('./panel/mount-panel.ts')
    .then(({ mountPanel }) => {
      if (isWanted) unmount = mountPanel(model, placement)
    })
    .catch(console.error)
  return () => {
    isWanted = false
    unmount?.()
  }
}

/** An inspector in the page. Give it to `recommended({ devtools })`, and to `app.use`. */
export function createDevtools(options: DevtoolsOptions = {}): Devtools {
  const { history = 200, position = 'bottom-right', theme = 'auto' } = options
  const model: Model = {
    history: new History(history),
    users: new Users(() => {
      model.history.forgetUser()
      redraw()
    }),
    filter: reactive({ text: '', kind: 'All' }),
    // Detached, because the component that happens to make the devtools may end before the app does.
    switches: effectScope(true).run(createSwitches)!,
    clients: [],
    listeners: new Set(),
  }
  let timeline: Timeline | undefined

  function redraw(): void {
    for (const listener of model.listeners) listener()
  }

  return {
    switches: model.switches,
    onEvent(event) {
      model.users.check()
      model.history.record(event)
      if (event.type === 'refresh') model.switches.expiredToken = false
      timeline?.(event, model.history.get(event.call))
      redraw()
    },
    aroundAttempt: (id) => aroundAttempt(model, id),
    inspect(client) {
      if (client.auth) model.users.follow(client.auth)
      model.clients.push(client)
      if (model.clients.length > mostClients) model.clients.shift()
    },
    mount: (parent, own) => show(model, { parent, theme: own?.theme ?? theme }),
    install(app) {
      if (!('document' in globalThis)) return
      timeline = feedTimeline(app)
      if (position) app.onUnmount(show(model, { parent: document.body, theme, corner: position }))
    },
  }
}
