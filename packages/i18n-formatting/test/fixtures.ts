import { onTestFinished, vi } from 'vitest'

export const zones = [
  'UTC',
  'America/Chicago',
  'Asia/Seoul',
  'Asia/Kathmandu',
  'Pacific/Kiritimati',
  'Pacific/Pago_Pago',
]

/** Moves the device itself to a zone, in Node or in Chromium. */
export async function travelTo(timeZone) {
  if (typeof document === 'undefined') {
    vi.stubEnv('TZ', timeZone)
    onTestFinished(() => void vi.unstubAllEnvs())
  } else {
    const { cdp } = await import('vitest/browser')
    const send = (timezoneId) => cdp().send('Emulation.setTimezoneOverride', { timezoneId })
    await send(timeZone)
    onTestFinished(async () => void (await send('')))
  }
}

export function warnings() {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  onTestFinished(() => warn.mockRestore())
  return () => warn.mock.calls.join('\n')
}

/** ICU releases differ in which kind of space they print. */
export const spaced = (text) => text.replace(/\s/g, ' ')
