/** The circuit breaker's figures. They are tuning, and no promise. Times are in milliseconds. */
export const timing = {
  /** Failures in a row that make a circuit `recovering`. */
  failuresToRecover: 3,
  /** Different paths of a route, or routes of an origin, that must fail before their neighbours queue. */
  failuresToSpread: 3,
  /** Once failures have gone on this long, each retry probes only once. */
  lastingAfter: 2500,
  /** Such a retry, like any call's last attempt, probes only this long before its wait ends. */
  lastChance: 500,
  /** A failure this long after a circuit began to recover makes it `down`. */
  downAfter: 15_000,
  /** From a failure to the next probe, at least and at most. */
  probeAfter: [550, 1250],
  probeAfterInOutage: [900, 1250],
  /** In an outage, this many queued calls bring the probe forward: they would all leave at once on its success. */
  probeForCalls: 30,
  /** A probe that outlasts the failure before it by this much is being served. */
  servedAfter: 1000,
  /** Queued calls leave this far apart, and closer where they would take longer than `releaseWithin`. */
  releaseGap: 150,
  releaseWithin: 1000,
  /** Failures this old say nothing of the present. */
  staleAfter: 30_000,
  longestQueue: 1000,
} as const
