import { addImports } from '@nuxt/kit'
import type { Entry } from './installed.ts'

export const composables: Partial<Record<Entry, string[]>> = {
  '@seawall/api-client': ['isApiError'],
  '@seawall/file-upload/vue': ['useDropZone', 'usePreview', 'useUpload'],
  '@seawall/i18n-formatting/vue': ['useCollator', 'useFormatters', 'useTimeAgo'],
  '@seawall/interceptors/vue': ['useConnection', 'useSession'],
  '@seawall/store-kit': [
    'defineDomainStore',
    'useAction',
    'useOutbox',
    'usePagination',
    'useResource',
    'useSearch',
  ],
  '@seawall/store-kit/router': ['useQueryState'],
}

/** Below the default of 1, so that the app's own `useSession`, or VueUse's `useTimeAgo`, wins. */
const priority = -1

export function addAutoImports(runtime: string, installed: Entry[]): void {
  addImports([
    { name: 'useApi', from: `${runtime}/composables` },
    { name: 'defineSeawallConfig', from: `${runtime}/composables` },
    { name: 'useSeawallSession', from: `${runtime}/composables` },
    { name: 'useCookieStorage', from: `${runtime}/composables`, priority },
    { name: 'useSeawallConfig', from: '#build/seawall/use-config' },
    ...installed.flatMap((from) =>
      (composables[from] ?? []).map((name) => ({ name, from, priority })),
    ),
  ])
}
