import {
  defineComponent,
  getCurrentInstance,
  h,
  inject,
  onMounted,
  shallowRef,
  ssrContextKey,
  type DefineSetupFnComponent,
} from 'vue'
import { formatDate } from '../dates/format-date.ts'
import { formatTimeAgo } from '../dates/format-time-ago.ts'
import { isWallClock, toTime, type DateInput } from '../dates/read-date.ts'
import { useLocale } from './use-locale.ts'
import { useTimeAgo } from './use-time-ago.ts'

interface Props {
  date: DateInput
  locale?: string
  timeZone?: string
  /** The `style` of `useTimeAgo`. */
  unitStyle?: Intl.RelativeTimeFormatStyle
  absoluteAfter?: number
  tense?: 'past' | 'future'
  fallback?: string
}

/** A `<time>` element with a live relative time, and the full date as its title. */
export const TimeAgo: DefineSetupFnComponent<Props> = /* @__PURE__ */ defineComponent<Props>(
  (props) => {
    const options = {
      locale: () => props.locale,
      timeZone: () => props.timeZone,
      get style() {
        return props.unitStyle
      },
      get absoluteAfter() {
        return props.absoluteAfter
      },
      get tense() {
        return props.tense
      },
      get fallback() {
        return props.fallback
      },
    }
    const label = useTimeAgo(() => props.date, options)
    const { locale, language, timeZone } = useLocale(options)
    const isServer = !!inject(ssrContextKey, null)
    // Hydration adopts the server's text, so the server is free to use its own clock.
    const served = shallowRef((getCurrentInstance()!.vnode.el as Node | null)?.textContent)
    onMounted(() => (served.value = undefined))

    return () => {
      const { date } = props
      const time = toTime(date)
      if (Number.isNaN(time)) return h('span', label.value)
      // HTML knows fewer spellings than we read.
      const isValidInHtml =
        typeof date === 'string' &&
        /^[\d-]{10}([T ][\d:]+(\.\d{1,3})?(Z|[+-]\d\d:\d\d)?)?$/.test(date)
      const datetime = isValidInHtml || isWallClock(date) ? date : new Date(time).toISOString()
      if (served.value) return h('time', { datetime }, served.value)
      if (isServer) {
        return h(
          'time',
          { datetime },
          formatTimeAgo(date, { ...options, locale: language.value, timeZone: timeZone.value }),
        )
      }
      return h(
        'time',
        {
          datetime,
          title: formatDate(date, {
            locale: locale.value,
            timeZone: timeZone.value,
            format: 'full',
          }),
        },
        label.value,
      )
    }
  },
  {
    name: 'TimeAgo',
    props: ['date', 'locale', 'timeZone', 'unitStyle', 'absoluteAfter', 'tense', 'fallback'],
  },
)
