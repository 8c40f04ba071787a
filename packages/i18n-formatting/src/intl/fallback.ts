declare const process: { env: { NODE_ENV?: string } }

export interface BaseOptions {
  /** @default the runtime's */
  locale?: string
  /**
   * Shown for a value that is missing or invalid.
   * @default '—'
   */
  fallback?: string
}

export function warn(message: string): void {
  if (process.env.NODE_ENV !== 'production') console.warn(`[seawall] ${message}`)
}

/** Bad data must not take a page down, nor pass for good data. */
export function unusable(value: unknown, expected: string, fallback = '—'): string {
  if (process.env.NODE_ENV !== 'production') {
    const shown = typeof value === 'string' ? JSON.stringify(value.slice(0, 40)) : String(value)
    warn(`Expected a valid ${expected}, but got ${shown}. Showing "${fallback}".`)
  }
  return fallback
}
