import { intl } from '../intl/cache.ts'
import { warn } from '../intl/fallback.ts'
import { parseLocale, toLocaleTag } from '../intl/locale-tag.ts'
import { withHourCycle } from './hour-cycle.ts'
import {
  datePresets,
  numberPresets,
  type DateFormatName,
  type NumberFormatName,
} from './presets.ts'

declare const process: { env: { NODE_ENV?: string } }

type Tables<Options> = Record<string, Record<string, Options>>

export interface LocaleFormats {
  /** The ISO 4217 code of the `currency` format. */
  currency: string
  /** Formats to add, or built-in ones to replace. Every locale must add the same names. */
  datetimeFormats?: Record<string, Intl.DateTimeFormatOptions>
  numberFormats?: Record<string, Intl.NumberFormatOptions>
}

type Group = 'datetimeFormats' | 'numberFormats'
type NamesIn<Config, G extends Group> =
  Config extends Record<G, infer Table> ? keyof Table & string : never
type Added<Locales, G extends Group> = Exclude<
  NamesIn<Locales[keyof Locales], G>,
  G extends 'numberFormats' ? NumberFormatName : DateFormatName
>
type Demand<Locales, G extends Group> = [Added<Locales, G>] extends [never]
  ? unknown
  : Record<G, Record<Added<Locales, G>, unknown>>

/** Spread it into the options of `createI18n`. */
export interface Formats<
  Locale extends PropertyKey = string,
  DateName extends string = never,
  NumberName extends string = never,
> {
  datetimeFormats: Record<Locale, Record<DateFormatName | DateName, Intl.DateTimeFormatOptions>>
  numberFormats: Record<Locale, Record<NumberFormatName | NumberName, Intl.NumberFormatOptions>>
}

/** The same named formats for every locale, checked now rather than at their first use. */
export function createFormats<Locales extends Record<string, LocaleFormats>>(
  locales: Locales &
    NoInfer<
      Record<keyof Locales, Demand<Locales, 'datetimeFormats'> & Demand<Locales, 'numberFormats'>>
    >,
  { timeZone }: { timeZone?: string } = {},
): Formats<keyof Locales, Added<Locales, 'datetimeFormats'>, Added<Locales, 'numberFormats'>> {
  const datetimeFormats: Tables<Intl.DateTimeFormatOptions> = {}
  const numberFormats: Tables<Intl.NumberFormatOptions> = {}
  for (const [locale, config] of Object.entries<LocaleFormats>(locales)) {
    checkLocale(locale, config?.currency)
    const dates = Object.entries({ ...datePresets, ...config.datetimeFormats })
    datetimeFormats[locale] = Object.fromEntries(
      dates.map(([name, format]) => [
        name,
        { ...(timeZone && { timeZone }), ...withHourCycle(format, locale) },
      ]),
    )
    const currency = { style: 'currency', currency: config.currency } as const
    const numbers = Object.entries<Intl.NumberFormatOptions>({
      currency,
      ...numberPresets,
      ...config.numberFormats,
    })
    numberFormats[locale] = Object.fromEntries(
      numbers.map(([name, format]) => [
        name,
        { ...(format.style === 'currency' && currency), ...format },
      ]),
    )

    // Making a formatter costs start-up time, so only what the app wrote is tried.
    for (const name of Object.keys(config.datetimeFormats ?? {}))
      intl(Intl.DateTimeFormat, locale, datetimeFormats[locale][name])
    for (const name of Object.keys(config.numberFormats ?? {}))
      intl(Intl.NumberFormat, locale, numberFormats[locale][name])
  }
  if (timeZone !== undefined) intl(Intl.DateTimeFormat, 'en', { timeZone })
  checkNames(datetimeFormats, 'datetimeFormats')
  checkNames(numberFormats, 'numberFormats')
  return { datetimeFormats, numberFormats } as never
}

/** The part of vue-i18n's `i18n.global` that holds formats. */
interface FormatHost {
  datetimeFormats: object
  numberFormats: object
  setDateTimeFormat(locale: never, formats: never): void
  setNumberFormat(locale: never, formats: never): void
}

/** Adds a locale to a running `i18n.global`, in the time zone of those that it has. */
export function addLocale(host: FormatHost, locale: string, config: LocaleFormats): void {
  // Refs in vue-i18n's composition mode, and plain objects in its legacy mode.
  const read = (tables: object): Tables<{ timeZone?: string }> =>
    ('value' in tables ? tables.value : tables) as never
  const dates = read(host.datetimeFormats)
  const added = createFormats(
    { [locale]: config },
    { timeZone: Object.values(dates)[0]?.short?.timeZone },
  )
  checkNames({ ...dates, ...added.datetimeFormats }, 'datetimeFormats')
  checkNames({ ...read(host.numberFormats), ...added.numberFormats }, 'numberFormats')
  host.setDateTimeFormat(locale as never, added.datetimeFormats[locale] as never)
  host.setNumberFormat(locale as never, added.numberFormats[locale] as never)
}

function checkLocale(locale: string, currency: string): void {
  const tag = String(parseLocale(locale))
  // vue-i18n gives the name to Intl as it is, so `$d` and `$n` would throw in a render.
  if (locale !== toLocaleTag(locale))
    throw new RangeError(`"${locale}" is not a locale tag. Use "${tag}".`)
  if (!Intl.NumberFormat.supportedLocalesOf(tag).length)
    warn(`This runtime has no data for the locale "${locale}".`)
  // In production an old browser's list may lack a new currency, which it can still format.
  const isKnown =
    process.env.NODE_ENV === 'production' || Intl.supportedValuesOf('currency').includes(currency)
  if (!isKnown || !/^[A-Z]{3}$/.test(currency)) {
    throw new RangeError(
      `Locale "${locale}": "${currency}" is not an ISO 4217 currency code, such as "USD".`,
    )
  }
}

function checkNames(tables: Tables<unknown>, group: Group): void {
  const all = Object.entries(tables).filter(([, table]) => Object.keys(table).length)
  for (const [owner, table] of all) {
    for (const name of Object.keys(table)) {
      const lacking = all.find(([, other]) => !Object.hasOwn(other, name))
      if (lacking)
        throw new TypeError(
          `Locale "${lacking[0]}" lacks ${group}.${name}, which "${owner}" has. Every locale needs every name.`,
        )
    }
  }
}
