import { formatFileSize } from '../numbers/format-file-size.ts'
import { formatNumber } from '../numbers/format-number.ts'
import { errorKinds } from './shape.ts'

type Translate = (key: string, params: Record<string, unknown>) => string

/** The sentence for anything that was thrown. `t` is vue-i18n's. */
export function errorMessage(error: unknown, t: Translate): string {
  const { kind, outcomeUnknown } = (error ?? {}) as { kind?: string; outcomeUnknown?: boolean }
  // "Try again" is the wrong advice for a write that may have gone through.
  const name = outcomeUnknown
    ? 'outcome-unknown'
    : (errorKinds.find((known) => known === kind) ?? 'unexpected')
  return t(`seawall.errors.${name}`, {})
}

/** The sentence for a refused file, with its sizes and counts written for `locale`. */
export function refusalMessage(
  { code, params }: { code: string; params: object },
  t: Translate,
  locale?: string,
): string {
  const written = Object.entries(params).map(([name, value]: [string, unknown]) => {
    if (typeof value !== 'number') return [name, value]
    if (!/size$/i.test(name)) return [name, formatNumber(value, { locale })]
    // A limit of 50 × 1024 × 1024 was meant as 50 MB, and so was one of 50,000,000.
    const isDecimal = value % 1000 === 0 && value % 2 ** 20 !== 0
    const base = isDecimal ? 1000 : 1024
    return [name, formatFileSize(value, { locale, base, rounding: 'down' })]
  })
  const values = Object.fromEntries(written) as Record<string, unknown>
  const sentence = t(`seawall.uploads.${code}`, values)
  if (!values.detected) return sentence
  const hint = t('seawall.detected', values)
  // vue-i18n gives the key back where a translation lacks it.
  return hint === 'seawall.detected' ? sentence : `${sentence} ${hint}`
}
