import { formatDate, formatDateRange, type DateOptions } from '../dates/format-date.ts'
import { formatDuration, type DurationOptions } from '../dates/format-duration.ts'
import type { DateInput } from '../dates/read-date.ts'
import {
  datePresets,
  numberPresets,
  resolveFormat,
  type DateFormatName,
  type NumberFormatName,
} from '../formats/presets.ts'
import { formatFileSize, type FileSizeOptions } from '../numbers/format-file-size.ts'
import {
  formatMoney,
  formatNumber,
  type Money,
  type MoneyOptions,
  type NumberInput,
} from '../numbers/format-number.ts'
import { parseNumber, type ParsedNumber, type ParseOptions } from '../numbers/parse-number.ts'
import { formatList, type ListOptions } from '../text/format-list.ts'
import type { LocaleSettings } from './settings.ts'
import { useLocale, type ActiveLocale } from './use-locale.ts'

type DateFormat<Name> = DateFormatName | Name | Intl.DateTimeFormatOptions

/** The type parameters are the format names that the app added. */
export interface Formatters<
  DateName extends string = never,
  NumberName extends string = never,
> extends ActiveLocale {
  date: (value: DateInput, format?: DateFormat<DateName>) => string
  dateRange: (start: DateInput, end: DateInput, format?: DateFormat<DateName>) => string
  number: (
    value: NumberInput,
    format?: NumberFormatName | NumberName | Intl.NumberFormatOptions,
  ) => string
  money: (money: Money | null | undefined, options?: MoneyOptions) => string
  list: (items: Parameters<typeof formatList>[0], options?: ListOptions) => string
  fileSize: (bytes: number | bigint | null | undefined, options?: FileSizeOptions) => string
  duration: (ms: number | null | undefined, options?: DurationOptions) => string
  parseNumber: (text: string | null | undefined, options?: ParseOptions) => ParsedNumber
}

/** The plain functions, bound to the app's locale, zone and named formats. A render that calls one follows them. */
export function useFormatters<DateName extends string = never, NumberName extends string = never>(
  settings: LocaleSettings = {},
): Formatters<DateName, NumberName> {
  const { locale, language, timeZone, dateFormats, numberFormats } = useLocale(settings)

  function dateOptions(given: DateFormat<string> = 'short'): DateOptions {
    const format = resolveFormat<Intl.DateTimeFormatOptions>(
      given,
      { ...datePresets, ...dateFormats.value },
      'short',
    )
    // A format with a zone of its own, such as a shop's opening time, keeps it.
    const hasOwnZone =
      typeof given === 'object' || format.timeZone !== dateFormats.value?.short?.timeZone
    return {
      locale: locale.value,
      format,
      timeZone: (hasOwnZone && format.timeZone) || timeZone.value,
    }
  }

  return {
    locale,
    language,
    timeZone,
    date: (value, format) => formatDate(value, dateOptions(format)),
    dateRange: (start, end, format) => formatDateRange(start, end, dateOptions(format)),
    number(value, given = 'decimal') {
      const format = resolveFormat<Intl.NumberFormatOptions>(
        given,
        { ...numberPresets, ...numberFormats.value },
        'decimal',
      )
      return formatNumber(value, { locale: locale.value, format })
    },
    money: (money, options) => formatMoney(money, locale.value, options),
    list: (items, options) => formatList(items, { locale: language.value, ...options }),
    fileSize: (bytes, options) => formatFileSize(bytes, { locale: locale.value, ...options }),
    duration: (ms, options) => formatDuration(ms, { locale: language.value, ...options }),
    parseNumber: (text, options) => parseNumber(text, locale.value, options),
  }
}
