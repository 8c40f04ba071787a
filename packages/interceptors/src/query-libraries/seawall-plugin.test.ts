import { hydrateQueryCache, PiniaColada, useMutation, useQuery, useQueryCache } from '@pinia/colada'
import { PiniaColadaRetry } from '@pinia/colada-plugin-retry'
import { createPinia, disposePinia } from 'pinia'
import { onTestFinished } from 'vitest'
import { createApp } from 'vue'
import { seawallPlugin } from '../colada.ts'
import { bridgeSuite } from '../../test/query-libraries.ts'

bridgeSuite((options) => {
  const pinia = createPinia()
  const plugins = [PiniaColadaRetry({ delay: 10 }), seawallPlugin(options)]
  const app = createApp({}).use(pinia).use(PiniaColada, { plugins })
  onTestFinished(() => disposePinia(pinia))
  const cache = useQueryCache(pinia)
  return {
    query: (key, query, more) => app.runWithContext(() => useQuery({ key, query, ...more })),
    mutation: ({ run, ...more }) =>
      app.runWithContext(() => useMutation({ mutation: run, ...more })),
    read: (key) => cache.getQueryData(key),
    write: (key, data) => cache.setQueryData(key, data),
    hydrate: (key, data) => hydrateQueryCache(cache, { [JSON.stringify(key)]: [data, null, 0] }),
  }
})
