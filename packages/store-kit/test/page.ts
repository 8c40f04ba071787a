import { createPinia } from 'pinia'
import { createApp, ref } from 'vue'
import {
  defineDomainStore,
  flushStore,
  indexedDbStorage,
  reportErrors,
  resetStores,
  whenRestored,
} from '../src/index.ts'

const query = new URLSearchParams(location.search)
const pinia = createPinia()
const errors = []
const reports = []
const writes = { count: 0 }
for (const [prototype, method] of [
  [Storage.prototype, 'setItem'],
  [IDBObjectStore.prototype, 'put'],
]) {
  const write = prototype[method]
  prototype[method] = function (...args) {
    writes.count++
    return write.apply(this, args)
  }
}

// Not before the imports: Vue's devtools, where bundled, read localStorage without a guard.
if (query.has('blocked')) {
  Object.defineProperty(window, 'localStorage', {
    get() {
      throw new DOMException('Blocked', 'SecurityError')
    },
  })
}

function open() {
  const storage = query.has('idb') ? indexedDbStorage() : undefined
  return defineDomainStore('cart', () => ({ items: ref(new Map()), note: ref('') }), {
    persist: { storage, sync: true, onError: ({ code }) => errors.push(code) },
  })(pinia)
}

const app = createApp({ render: () => null, mounted: () => query.has('throw') && JSON.parse('') })
reportErrors(app, ({ source, error }) => reports.push([source, !!error.stack]))
app.mount('#app')
if (query.has('throw')) {
  setTimeout(() => JSON.parse(''))
  void Promise.reject('text')
}
const cart = query.has('bare') ? undefined : open()
Object.assign(window, {
  cart,
  errors,
  reports,
  writes,
  flushStore,
  ready: cart && whenRestored(cart),
  signOut: () => resetStores(pinia),
})
