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

/** Whether it reached its end, and checked something. Otherwise it says nothing about its rule. */
export const isConclusive = ({ checks, failure }: Report): boolean =>
  failure === undefined && checks.length > 0

/** For tools, which know two outcomes: whatever was not seen to hold is `broken`. */
export function outcomeOf(report: Report): 'held' | 'broken' {
  const isHeld = isConclusive(report) && report.checks.every(({ isMet }) => isMet)
  return isHeld ? 'held' : 'broken'
}
