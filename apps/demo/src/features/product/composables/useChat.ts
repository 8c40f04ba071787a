import { loadScript } from '@seawall/resilience'
import { useResource, type Resource } from '@seawall/store-kit'
import { sendBeacon } from '@/api/beacon.ts'

interface Chat {
  agents: number
}

declare global {
  interface Window {
    harborChat?: { start: () => Chat }
  }
}

const timeout = 3000

/** Loads and starts the vendor's chat. The log tells a failure to load from a failure to start. */
export function useChat(script: () => string): Resource<Chat> {
  return useResource(async ({ signal }) => {
    const result = await loadScript(script(), {
      signal,
      timeout,
      start: () => window.harborChat!.start(),
    })
    if (result.ok) return result.value

    const event = `chat-${result.stage}-failed`
    sendBeacon('/telemetry/logs', [{ severity: 'warn', event, message: String(result.error) }])
    throw result.error
  })
}
