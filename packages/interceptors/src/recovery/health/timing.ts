/** The figures of the health model. Times are in milliseconds, and a pair is a range to draw from. */
export const timing = {
  /** Failed attempts in a row that put a destination in doubt. */
  failuresToDoubt: 3,
  /** For this long after a recovery one failure less will do, which spares a server that is overloaded. */
  probation: 1000,
  /** A call is held until this long after it began. */
  longestHold: 4400,
  /** A call keeps its last attempt until this long before its hold ends. */
  lastChance: 1000,
  /** From a failure to the next scout. */
  scoutAfter: [500, 1200],
  /** A scout that has taken this long no longer keeps the next one back. */
  scoutPatience: 1500,
  /** A failure this long after the doubt began makes the destination `down`. */
  downAfter: 4500,
  /** From one probe to the next. */
  probeEvery: [700, 1300],
  /** Calls that begin this soon after a probe wait for its result, as the calls of one page do. */
  probeCompany: 100,
  /** What was last heard this long ago is too old to refuse a call by. */
  staleAfter: 30_000,
  /** Held calls go this far apart, and closer when they would take longer than `releaseWithin`. */
  releaseGap: 150,
  releaseWithin: 1000,
  /** The most calls that are held for one destination. */
  mostHeld: 1000,
} as const
