import { randomUUID } from 'node:crypto'
import { headerOf, type HasHeaders } from './header.ts'

export interface CorrelationIdOptions {
  /** @default 'x-correlation-id' */
  header?: string
}

const safeToLog = /^[\w.:-]{1,100}$/

/** The id that the caller sent, if it is safe in a log and a header. Otherwise a new one. */
export function correlationIdOf(
  request: HasHeaders,
  { header = 'x-correlation-id' }: CorrelationIdOptions = {},
): string {
  const given = headerOf(request, header)
  return given && safeToLog.test(given) ? given : randomUUID()
}
