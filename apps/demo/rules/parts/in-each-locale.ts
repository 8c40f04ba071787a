import { locales, type Locale } from '@seawall/demo-api/contract'
import { nextTick } from 'vue'
import type { Run } from '../runner/demonstrate.ts'
import FormatSamples from './FormatSamples.vue'

/** Shows the samples once for each of the shop's locales, and reads them off the page. */
export async function showInEachLocale(
  { isProtected, mount }: Run,
  samples: Record<string, Date | number>,
): Promise<Record<Locale, string[]>> {
  const shown = {} as Record<Locale, string[]>
  for (const locale of locales) {
    const fixedLocale = isProtected ? undefined : 'en'
    const stage = await mount(FormatSamples, { samples, fixedLocale }, { title: locale })
    stage.locale.value = locale
    await nextTick()
    shown[locale] = Object.keys(samples).map((name) => stage.text(`[data-format=${name}]`))
  }
  return shown
}
