import type { ReceivedRequest } from '@seawall/demo-api/contract'

export interface Check {
  label: string
  observed: string
  expected: string
  isMet: boolean
}

/** Bar charts on common axes, one for each series. */
export interface Plot {
  title: string
  /** What the horizontal axis measures, and how much of it one bar covers. */
  x: { unit: string; step: number }
  series: { name: string; values: number[] }[]
}

type Observation =
  | { type: 'table'; title: string; columns: string[]; rows: string[][] }
  | { type: 'contrast'; title: string; rows: string[][] }
  | { type: 'text'; title: string; text: string }
  | ({ type: 'plot' } & Plot)
  | { type: 'requests'; title?: string; requests: ReceivedRequest[] }

export interface Report {
  isProtected: boolean
  isFinished: boolean
  checks: Check[]
  observations: Observation[]
  /** Why the run did not reach its end. */
  failure?: string
}

/** A run that checked nothing has shown nothing. */
export function outcomeOf({ checks, failure }: Report): 'held' | 'broken' {
  const isHeld = failure === undefined && checks.length > 0 && checks.every(({ isMet }) => isMet)
  return isHeld ? 'held' : 'broken'
}
