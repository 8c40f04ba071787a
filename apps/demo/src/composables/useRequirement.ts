import type { Config } from '@seawall/demo-api/contract'
import { useResource } from '@seawall/store-kit'
import { computed, watch, type ComputedRef } from 'vue'
import { api } from '@/api/client.ts'
import { useServerReturn } from './useServerReturn.ts'

type Setting = Exclude<keyof Config, 'apiVersion'>

/** `unknown`: the configuration could not be read, which says nothing about the setting. */
export type Requirement<Value> =
  { status: 'checking' | 'missing' | 'unknown' } | { status: 'met'; value: Value }

/**
 * Checks that the server's configuration has what a feature needs, and tells the developer if not.
 * That happens when the configuration is stale, or in the middle of a deploy.
 */
export function useRequirement<Name extends Setting>(
  feature: string,
  setting: Name,
): ComputedRef<Requirement<NonNullable<Config[Name]>>> {
  const {
    data: config,
    error,
    reload,
  } = useResource(({ signal }) =>
    api.get<Config>('/config', {
      signal,
      auth: false,
      retry: { attempts: 2 },
      timeout: 3000,
    }),
  )
  useServerReturn(error, reload)
  const requirement = computed((): Requirement<NonNullable<Config[Name]>> => {
    if (!config.value) return { status: error.value ? 'unknown' : 'checking' }
    const value = config.value[setting]
    return value?.length ? { status: 'met', value } : { status: 'missing' }
  })

  watch(requirement, ({ status }) => {
    if (status === 'missing')
      console.warn(
        `${feature} needs ${setting}, which API version ${config.value?.apiVersion} does not give.`,
      )
  })

  return requirement
}
