import { locales, type Locale } from '@seawall/demo-api/contract'
import { negotiateLocale } from '@seawall/i18n-formatting'

export const closestLocale = (): Locale => negotiateLocale(navigator.languages, locales)
