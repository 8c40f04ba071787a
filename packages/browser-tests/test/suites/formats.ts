import { expect, test } from 'vitest'

/** Engines differ in the kind of space that they write. */
const plain = (texts) => texts.map((text) => text.replace(/\s/g, ' '))

export function formats(open) {
  test('dates, times and durations', async () => {
    const tab = await open()
    const texts = await tab.run(({ formatDate, formatDuration, formatTimeAgo }) => {
      const chicago = { locale: 'en-GB', timeZone: 'America/Chicago' }
      const format = { day: 'numeric', month: 'long' }
      const ago = (date, now) => formatTimeAgo(date, { locale: 'en', timeZone: 'UTC', now })
      return [
        formatDate('2025-06-21', { ...chicago, format }),
        formatDate('2025-06-21T02:00:00Z', { ...chicago, format }),
        ago('2025-06-21T11:00:20Z', '2025-06-21T12:00:00Z'),
        ago('2025-06-16T22:00:00Z', '2025-06-18T08:00:00Z'),
        ago('2024-02-29T12:00:00Z', '2024-03-31T12:00:00Z'),
        formatDuration(5_400_000, { locale: 'en' }),
      ]
    })
    expect(plain(texts)).toEqual([
      '21 June',
      '20 June',
      '59 minutes ago',
      '2 days ago',
      'last month',
      '1 hour, 30 minutes',
    ])
  })

  test('money, sizes, lists and order', async () => {
    const tab = await open()
    const texts = await tab.run((kit) => [
      kit.formatMoney({ amount: 1234.5, currency: 'USD' }, 'fr-FR'),
      kit.formatNumber('9007199254740993', { locale: 'en-US' }),
      kit.formatFileSize(1_500_000, { locale: 'de' }),
      kit.formatList(['a', 'b', 'c'], { locale: 'de' }),
      kit.sortByLocale(['z', 'ä', 'a'], 'sv').join(''),
      kit.sortByLocale(['z', 'ä', 'a'], 'de').join(''),
      ...['ar', 'he-IL', 'az-Arab', 'ja'].map(kit.textDirection),
    ])
    expect(plain(texts)).toEqual([
      ...['1 234,50 $US', '9,007,199,254,740,993', '1,5 MB', 'a, b und c', 'azä', 'aäz'],
      ...['rtl', 'rtl', 'rtl', 'ltr'],
    ])
  })

  test("a number is read back as this engine writes it, and never in another's way", async () => {
    const tab = await open()
    const locales = ['en-US', 'en-IN', 'de', 'de-CH', 'fr', 'sv', 'ar-EG', 'fa', 'ja']
    const [values, refused] = await tab.run(
      ({ parseNumber }, locales) => [
        locales.map((locale) => parseNumber((-1234567.5).toLocaleString(locale), locale).value),
        [parseNumber('1.5', 'de'), parseNumber('1,5', 'en-US')].map(({ value }) => value ?? 'no'),
      ],
      locales,
    )
    expect(values).toEqual(locales.map(() => -1234567.5))
    expect(refused).toEqual(['no', 'no'])
  })
}
