const longRun = Number(globalThis.process?.env.FUZZ_RUNS)

/** fast-check's settings: quick and always the same. `FUZZ_RUNS=50000` runs longer, from a new seed. */
export const fuzzing = longRun ? { numRuns: longRun } : { seed: 20260301, numRuns: 100 }
