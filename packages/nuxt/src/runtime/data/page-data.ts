import { resetStores } from '#build/seawall/store-kit.mjs'
import { clearNuxtData, clearNuxtState, refreshNuxtData, type NuxtApp } from 'nuxt/app'
import { shallowReactive, watch } from 'vue'

type Pinia = Parameters<NonNullable<typeof resetStores>>[0]

/** All that the page has loaded, in Nuxt's caches, in resources and in stores. */
export class PageData {
  readonly #nuxtApp: NuxtApp
  readonly #kept: readonly string[]
  /** The keys of `useAsyncData` that load by themselves. Any other may be a write, such as an order. */
  readonly #loadsItself: Set<string>
  /** `useResource` follows these. */
  readonly #changes = shallowReactive({ clears: 0, reloads: 0 })

  constructor(nuxtApp: NuxtApp, kept: readonly string[] = []) {
    const { data, _errors } = nuxtApp.payload
    const failed = Object.keys(_errors).filter((key) => _errors[key])
    this.#nuxtApp = nuxtApp
    this.#kept = kept
    this.#loadsItself = new Set([...Object.keys(data), ...failed])
    this.#noteFirstLoads()
    nuxtApp.vueApp.provide('seawall:user-changes', this.#changes)
  }

  clear(): void {
    const { payload, _asyncData, $pinia } = this.#nuxtApp
    clearNuxtData(Object.keys({ ...payload.data, ...payload._errors, ..._asyncData }))
    payload.once.clear()
    this.#changes.clears += 1
    if ($pinia) resetStores?.($pinia as Pinia, { except: this.#kept }).catch(console.error)
    const isUsers = (key: string): boolean =>
      !this.#kept.includes(key) && !/^(_|seawall:)/.test(key)
    clearNuxtState(isUsers, { reset: true })
  }

  reload(): Promise<void> {
    this.#changes.reloads += 1
    return refreshNuxtData([...this.#loadsItself])
  }

  /** Nuxt keeps no `immediate` where it can be read, but it names the cause of each load. */
  #noteFirstLoads(): void {
    const seen = new WeakSet<object>()
    const follow = (entries: NuxtApp['_asyncData']): void => {
      for (const [key, entry] of Object.entries(entries)) {
        if (!entry || seen.has(entry)) continue
        seen.add(entry)
        const { execute } = entry
        entry.execute = (...args) => {
          if (args[0]?.cause === 'initial') this.#loadsItself.add(key)
          return execute(...args)
        }
      }
    }
    watch(() => ({ ...this.#nuxtApp._asyncData }), follow, { flush: 'sync', immediate: true })
  }
}
