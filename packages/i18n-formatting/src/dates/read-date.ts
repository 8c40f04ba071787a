/** A Date, epoch milliseconds or an ISO 8601 string. */
export type DateInput = Date | number | string | null | undefined

/** Epoch milliseconds, or NaN. A date-only string gives its midnight in UTC. */
export function toTime(value: DateInput): number {
  if (typeof value !== 'string')
    return +new Date(typeof value === 'number' || value instanceof Date ? value : NaN)
  // Date would guess at "03/04/2025" or "1", and would roll 30 February into March.
  const iso = /^\d{4}-\d\d-(\d\d)(?=$|[T ]\d\d:)/.exec(value)
  return iso && new Date(iso[0]).getUTCDate() === +iso[1]! ? +new Date(value) : NaN
}

/** For a valid input: whether it names a day and no instant. */
export function isDateOnly(value: DateInput): boolean {
  return (value as string).length === 10
}
