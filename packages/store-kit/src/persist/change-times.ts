/** Writes that cross are found out at once. An older time is no proof: a sign-out may lie between. */
const crossingWindow = 10_000

/**
 * When each field was last changed, by any tab. No storage lets a tab read and write in one step,
 * so two can each put back the other's old value. The times show which of them must write again.
 */
export class ChangeTimes {
  private readonly times = new Map<string, number>()

  /** Later than any time that this tab has seen, whatever its clock says. */
  stamp(fields: string[]): void {
    for (const field of fields)
      this.times.set(field, Math.max(Date.now(), (this.times.get(field) ?? 0) + 1))
  }

  /** Takes in a stored copy's times, and gives the fields in which that copy is behind. */
  merge(fields: string[], storedTimeOf: (field: string) => number): string[] {
    const behind = fields.filter((field) => {
      const own = this.times.get(field) ?? 0
      return own > storedTimeOf(field) && Math.abs(Date.now() - own) < crossingWindow
    })
    for (const field of fields)
      if (!behind.includes(field)) this.times.set(field, storedTimeOf(field))
    return behind
  }

  clear(): void {
    this.times.clear()
  }

  toRecord(): Record<string, number> {
    return Object.fromEntries([...this.times].filter(([, time]) => time > 0))
  }
}
