import { pageLimits, type Page, type Product } from '@seawall/demo-api/contract'
import { demonstrate } from '../runner/index.ts'
import { customer, override, reachAddress, switchLocale, type Frame } from '../sandbox/index.ts'

export default demonstrate({
  summary:
    'The checkout’s list of countries is read in English, German and Korean, and the catalogue is sorted by name in German.',
  unprotected: 'The shop’s `Intl.Collator` compares character codes.',
  shows: [
    'apps/demo/src/features/checkout/AddressStep.vue#options',
    'apps/demo/src/features/checkout/countries.ts',
  ],

  async run({ sandbox, isProtected, openShop, check }) {
    function compareCodes(frame: Frame): void {
      override(frame.Intl.Collator.prototype as object, {
        compare: (a: string, b: string) => (a < b ? -1 : 1),
      })
    }
    const shop = await openShop('/', {
      ...customer,
      prepare: isProtected ? undefined : compareCodes,
    })
    await reachAddress(shop)
    const countries = (): string[] =>
      [...(shop.find<HTMLSelectElement>('main select')?.options ?? [])].map(({ label }) => label)

    check('English', countries().slice(0, 3), ['Australia', 'Austria', 'Canada'])
    await switchLocale(shop, 'ko')
    check('Korean', countries().slice(0, 3), ['대한민국', '독일', '미국'])
    await switchLocale(shop, 'de')
    check('German, where Ä goes with A', countries().slice(0, 3), [
      'Ägypten',
      'Australien',
      'Deutschland',
    ])

    await shop.go('/?sort=name')
    const { items } = await sandbox.plain.get<Page<Product>>('/products', {
      query: { locale: 'de', limit: pageLimits.max },
    })
    const names = items.map(({ name }) => name).sort(new Intl.Collator('de').compare)
    check(
      'Products by name, in German',
      shop.texts('article h2'),
      names.slice(0, pageLimits.default),
    )

    const { Collator, DateTimeFormat, NumberFormat, RelativeTimeFormat } = shop.window.Intl
    const polyfilled = [Collator, DateTimeFormat, NumberFormat, RelativeTimeFormat].filter(
      (maker) => !String(maker).includes('[native code]'),
    )
    check(
      'Parts of Intl that are polyfilled',
      polyfilled.map(({ name }) => name),
      [],
    )
  },
})
