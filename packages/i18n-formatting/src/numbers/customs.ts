// How people write money where it differs from what Intl prints.

/** Rewrites a custom that involves the currency's sign, so that the sign can be taken out. */
export function withoutSignCustoms(text: string, decimal: string): string {
  // In Cape Verde the sign is the decimal mark.
  if (decimal === '$') return text.replace(/(\d)\$(\d)/, '$1,$2')
  return (
    text
      // As it is spoken: 12€50.
      .replace(/(\d) ?€ ?(\d\d)$/, `$1${decimal}$2€`)
      // A Japanese receipt closes the sum with a dash, which is no minus.
      .replace(/^(¥ ?[\d,]+)-$/, '$1')
  )
}

/** What stands in the place of the cents and means none: German, Dutch, Swedish and Indian. */
export function withoutNoCentsMark(text: string): string {
  return text.replace(/(\d[.,])(--?|=)$/, '$1').replace(/(\d)[:/]-$/, '$1')
}

/** In Germany and Switzerland, the dash of -,50 may stand for no euros or francs. */
export function mayHaveZeroDash(text: string, currency = ''): boolean {
  return /^-[.,]\d\d$/.test(text) && ['EUR', 'CHF'].includes(currency.toUpperCase())
}
