import {
  computed,
  getCurrentInstance,
  inject,
  onMounted,
  onScopeDispose,
  shallowRef,
  ssrContextKey,
  toValue,
  type ComputedRef,
  type MaybeRefOrGetter,
} from 'vue'
import { formatTimeAgo, type TimeAgoOptions } from '../dates/format-time-ago.ts'
import { toTime, type DateInput } from '../dates/read-date.ts'
import { clearAlarm, setAlarm } from './clock.ts'
import { useSettings, type LocaleSettings } from './settings.ts'

export interface UseTimeAgoOptions
  extends LocaleSettings, Pick<TimeAgoOptions, 'style' | 'absoluteAfter' | 'fallback'> {}

/** A relative time that stays true, in the language of the app's text. */
export function useTimeAgo(
  date: MaybeRefOrGetter<DateInput>,
  options: UseTimeAgoOptions = {},
): ComputedRef<string> {
  const [settings, i18n] = useSettings()
  const instance = getCurrentInstance()
  // A server render and its hydration must agree, so neither may look at its own clock.
  const isLive = shallowRef(!instance || !(instance.vnode.el || inject(ssrContextKey, null)))
  if (!isLive.value) onMounted(() => (isLive.value = true))
  let canTick = typeof document === 'object'
  onScopeDispose(() => {
    canTick = false
    clearAlarm(isLive)
  }, true)

  return computed(() => {
    const value = toValue(date)
    const format: TimeAgoOptions = {
      ...options,
      locale: toValue(options.locale) ?? toValue(i18n.locale) ?? toValue(settings.locale),
      timeZone:
        toValue(options.timeZone) ??
        toValue(settings.timeZone) ??
        Object.values(toValue(i18n.datetimeFormats) ?? {})[0]?.short?.timeZone,
    }
    const labelAt = (now?: number): string => {
      format.now = now
      return formatTimeAgo(value, format)
    }
    if (!isLive.value) {
      format.timeZone ??= 'UTC'
      if (!settings.renderedAt) format.absoluteAfter = 0
      return labelAt(settings.renderedAt)
    }

    let due = Date.now()
    const label = labelAt(due)
    const time = toTime(value)
    if (canTick && !isNaN(time)) {
      // Halving finds the label's last millisecond, whatever the zone, unit or threshold. It stops
      // at a future date, beyond which an absolute label would come round again.
      const limit = time > due ? time : Infinity
      for (let step = 2 ** 29; step >= 1; step /= 2) {
        if (due + step < limit && labelAt(due + step) === label) due += step
      }
      setAlarm(isLive, due + 1)
    }
    return label
  })
}
