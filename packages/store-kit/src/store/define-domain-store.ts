import {
  defineStore,
  type _ExtractStateFromSetupStore,
  type DefineSetupStoreOptions,
  type _ExtractActionsFromSetupStore,
  type _ExtractGettersFromSetupStore,
  type SetupStoreDefinition,
  type StoreDefinition,
  type StoreGeneric,
} from 'pinia'
import { getCurrentScope, inject, type App, type EffectScope } from 'vue'
import { asAction } from '../async/actions-are-no-input.ts'
import type { PersistOptions } from '../persist/options.ts'
import { createPersistence } from '../persist/persistence.ts'
import { storageOf } from '../persist/storage.ts'
import type { Fields } from '../values/copy.ts'
import { checkDefinition, checkFieldNames, checkOwner, checkSetup } from './checks.ts'
import { afterHydration } from './hydration.ts'
import { asOwner, resetComposables } from './owner.ts'
import { persistedDefinitions, records } from './records.ts'
import { captureState, type State } from './state.ts'
import { appOf, piniaOf } from './pinia-internals.ts'

declare const process: { env: { NODE_ENV?: string } }

interface SetupHelpers {
  action: <Fn extends (...args: never[]) => unknown>(fn: Fn, name?: string) => Fn
}

/** Options other than `persist` go to Pinia, for its plugins. */
export type DomainStoreOptions<Id extends string, Exposed> = Omit<
  DefineSetupStoreOptions<
    Id,
    _ExtractStateFromSetupStore<Exposed>,
    _ExtractGettersFromSetupStore<Exposed>,
    _ExtractActionsFromSetupStore<Exposed>
  >,
  'persist'
> & {
  /** `true` stores all of the state in localStorage. */
  persist?: boolean | PersistOptions<keyof _ExtractStateFromSetupStore<Exposed> & string>
}

/** Pinia's `defineStore` for a setup function, with `$reset`, persistence and the store rules. */
export function defineDomainStore<Id extends string, Exposed>(
  id: Id,
  setup: (helpers: SetupHelpers) => Exposed,
  options: NoInfer<DomainStoreOptions<Id, Exposed>> = {},
): SetupStoreDefinition<Id, Exposed> {
  const { persist: given, ...forPlugins } = options
  const persist: PersistOptions | undefined = given === true ? {} : given || undefined
  const definition =
    process.env.NODE_ENV !== 'production' ? checkDefinition(id, setup, persist) : undefined
  if (persist) persistedDefinitions.set(id, persist)

  // Passes from the setup to the call that caused it, within one synchronous run.
  let built: { state: State; scope: EffectScope; hasServerState: boolean } | undefined

  function build(helpers: SetupHelpers): Fields {
    // An action's `this` is the store. getActivePinia() would log an error on a server with no app.
    const store = helpers.action(function (this: unknown) {
      return this
    })() as StoreGeneric
    provideApp(appOf(piniaOf(store)))
    const hasServerState = Object.keys(piniaOf(store).state.value[id] ?? {}).length > 0
    const run = (): Fields => {
      const exposed = (asOwner(store, () => setup(helpers)) ?? {}) as Fields
      const state = captureState(exposed)
      if (process.env.NODE_ENV !== 'production') checkFieldNames(id, state.keys, persist)
      built = { state, scope: getCurrentScope()!, hasServerState }
      const $reset = (): void => {
        state.reset()
        resetComposables(store, 'reset')
      }
      return { $reset, ...withActions(exposed) }
    }
    return process.env.NODE_ENV !== 'production' ? checkSetup(id, store, run) : run()
  }

  function complete(store: StoreGeneric): StoreGeneric {
    const fresh = built
    built = undefined
    if (process.env.NODE_ENV !== 'production') checkOwner(store, definition!, !!fresh)
    if (!fresh) return store

    // A hot update finds a record, and replaces its persistence.
    const record = records.get(store) ?? { scope: fresh.scope }
    records.set(store, record)
    record.persistence?.stop()
    const storage = persist && storageOf(persist, piniaOf(store))
    const persistence =
      storage && record.scope.run(() => createPersistence(id, fresh.state, storage, persist))
    record.persistence = persistence
    if (persistence)
      afterHydration(piniaOf(store), fresh.hasServerState, () => void persistence.restore())
    return store
  }

  // A proxy keeps what Pinia and its hot reload put on the function.
  return new Proxy(defineStore(id as string, build, forPlugins as object), {
    apply: (useStore, _this, args: Parameters<StoreDefinition>) => complete(useStore(...args)),
  }) as unknown as SetupStoreDefinition<Id, Exposed>
}

/** Marked here, an action is known as one also after it was destructured from the store. */
function withActions(exposed: Fields): Fields {
  return Object.fromEntries(
    Object.entries(exposed).map(([name, member]) => [
      name,
      typeof member === 'function' ? asAction(member as () => unknown) : member,
    ]),
  )
}

/** Vue gives a composable no way to its app outside a component. `useFormatters` looks here. */
function provideApp(app: App | null): void {
  const key = 'seawall:app'
  if (app && !app.runWithContext(() => inject(key, null))) app.provide(key, app)
}
