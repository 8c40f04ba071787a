/** Where the shop delivers. */
export const countries = ['AE', 'AT', 'AU', 'CA', 'CH', 'DE', 'EG', 'GB', 'JP', 'KR', 'SA', 'US']

export function countryName(code: string, locale: string): string {
  return new Intl.DisplayNames(locale, { type: 'region' }).of(code) ?? code
}
