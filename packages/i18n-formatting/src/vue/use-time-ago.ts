import {
  computed,
  onScopeDispose,
  shallowRef,
  toValue,
  type ComputedRef,
  type MaybeRefOrGetter,
} from 'vue'
import { formatTimeAgo, type TimeAgoOptions } from '../dates/format-time-ago.ts'
import { toTime, type DateInput } from '../dates/read-date.ts'
import { clearAlarm, setAlarm } from './clock.ts'
import type { LocaleSettings } from './settings.ts'
import { useLocale } from './use-locale.ts'

export interface UseTimeAgoOptions
  extends LocaleSettings, Pick<TimeAgoOptions, 'style' | 'absoluteAfter' | 'tense' | 'fallback'> {}

/** About six days. All steps together stay under the longest delay of a timer. */
const longestStep = 2 ** 29

/** A relative time that stays true, in the language of the app's text. */
export function useTimeAgo(
  date: MaybeRefOrGetter<DateInput>,
  options: UseTimeAgoOptions = {},
): ComputedRef<string> {
  const { language, timeZone, isLive, renderedAt } = useLocale(options)
  const alarm = shallowRef()
  let canTick = typeof document === 'object'
  onScopeDispose(() => {
    canTick = false
    clearAlarm(alarm)
  }, true)

  return computed(() => {
    const value = toValue(date)
    const format = { ...options, locale: language.value, timeZone: timeZone.value }
    const labelAt = (now: number): string => formatTimeAgo(value, { ...format, now })
    // A server render and its hydration must agree, so neither may look at its own clock.
    if (!isLive()) {
      if (renderedAt) return labelAt(renderedAt)
      return formatTimeAgo(value, { ...format, absoluteAfter: 0, tense: undefined })
    }

    void alarm.value
    const now = Date.now()
    const time = toTime(value)
    if (canTick && !Number.isNaN(time)) setAlarm(alarm, nextChange(labelAt, now, time))
    return labelAt(now)
  })
}

/** Halving finds the label's last millisecond, whatever the zone, unit or threshold. */
function nextChange(labelAt: (now: number) => string, now: number, time: number): number {
  const label = labelAt(now)
  // Beyond a future date, an absolute label would come round again.
  const limit = time > now ? time : Infinity
  let last = now
  for (let step = longestStep; step >= 1; step /= 2) {
    if (last + step < limit && labelAt(last + step) === label) last += step
  }
  return last + 1
}
