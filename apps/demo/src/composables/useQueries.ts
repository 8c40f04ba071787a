import { PiniaColada, useQueryCache, type QueryCache } from '@pinia/colada'
import { seawallPlugin } from '@seawall/interceptors/colada'
import { getCurrentInstance, type App } from 'vue'
import { api, session } from '@/api/client.ts'

const installed = new WeakSet<App>()

/**
 * Pinia Colada's cache. Call it before a query. The first page that does so installs the library,
 * which keeps it out of the first load. An app that needs it everywhere does that in `main.ts`.
 */
export function useQueries(): QueryCache {
  const { app } = getCurrentInstance()!.appContext
  if (!installed.has(app)) {
    app.use(PiniaColada, { plugins: [seawallPlugin({ client: api, session })] })
    installed.add(app)
  }
  return useQueryCache()
}
