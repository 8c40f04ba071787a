import { useFormatters } from '@seawall/i18n-formatting/vue'

type Unit = (value: number | null | undefined) => string

/** Each gives a dash for a missing value. */
export function useUnits(): Record<'count' | 'share' | 'elapsed' | 'clock', Unit> {
  const { number, date } = useFormatters()
  const orDash =
    (format: (value: number) => string): Unit =>
    (value) =>
      value == null ? '—' : format(value)

  return {
    count: orDash(number),
    share: orDash((value) => number(value, 'percent')),
    clock: orDash((time) => date(time, { timeStyle: 'medium' })),
    elapsed: orDash((ms) =>
      number(ms < 1000 ? ms : ms / 1000, {
        style: 'unit',
        unit: ms < 1000 ? 'millisecond' : 'second',
        maximumFractionDigits: ms >= 10 && ms < 1000 ? 0 : 1,
      }),
    ),
  }
}
