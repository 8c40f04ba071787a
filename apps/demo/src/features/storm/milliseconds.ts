import { formatNumber } from '@seawall/i18n-formatting'

export function milliseconds(amount: number, locale: string): string {
  return formatNumber(amount, { locale, format: { style: 'unit', unit: 'millisecond' } })
}
