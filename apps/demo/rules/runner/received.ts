import type { ReceivedRequest } from '@seawall/demo-api/contract'

export const statusesOf = (requests: ReceivedRequest[]): (number | undefined)[] =>
  requests.map(({ status }) => status)

/** The ms from each request's arrival at the server to the next one's. */
export const gapsOf = (requests: ReceivedRequest[]): number[] =>
  requests.slice(1).map(({ at }, index) => Math.round(at - requests[index]!.at))
