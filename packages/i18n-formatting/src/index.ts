export { formatDate, formatDateRange, type DateOptions } from './dates/format-date.ts'
export { formatDuration, type DurationOptions } from './dates/format-duration.ts'
export { formatTimeAgo, type TimeAgoOptions } from './dates/format-time-ago.ts'
export type { DateInput } from './dates/read-date.ts'
export {
  addLocale,
  createFormats,
  type Formats,
  type LocaleFormats,
} from './formats/create-formats.ts'
export type { DateFormatName, NumberFormatName } from './formats/presets.ts'
export { formatFileSize, type FileSizeOptions } from './numbers/format-file-size.ts'
export {
  formatMoney,
  formatNumber,
  type Money,
  type MoneyOptions,
  type NumberInput,
  type NumberOptions,
} from './numbers/format-number.ts'
export { parseNumber, type ParsedNumber, type ParseOptions } from './numbers/parse-number.ts'
export { formatList, type ListOptions } from './text/format-list.ts'
export { negotiateLocale } from './text/negotiate-locale.ts'
export { sortByLocale, type SortBy, type SortOptions } from './text/sort-by-locale.ts'
export { textDirection } from './text/text-direction.ts'
