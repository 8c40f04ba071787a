/** For reports that need no answer, and must also leave from a page that is closing. */
export function sendBeacon(path: string, body: unknown): void {
  navigator.sendBeacon(
    `/api${path}`,
    new Blob([JSON.stringify(body)], { type: 'application/json' }),
  )
}
