import { flushStore } from '@seawall/store-kit'
import { defineNuxtPlugin } from 'nuxt/app'

interface Pinia {
  use: (plugin: (context: { store: { $id: string } }) => void) => void
}

/** Saves what a render has changed in a persisted store, while a cookie can still be set. */
export default defineNuxtPlugin({
  name: 'seawall:stores',
  setup(nuxtApp) {
    const stores: { $id: string }[] = []
    const pinia = nuxtApp.$pinia as Pinia | undefined
    pinia?.use(({ store }) => void stores.push(store))
    // `flushStore` refuses a store that is Pinia's own kind.
    nuxtApp.hook(
      'app:rendered',
      async () => void (await Promise.allSettled(stores.map(flushStore))),
    )
  },
})
