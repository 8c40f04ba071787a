import { locales, type Product } from '@seawall/demo-api/contract'
import { i18n } from '@/i18n/index.ts'
import { showInEachLocale } from '../parts/in-each-locale.ts'
import { containing, demonstrate } from '../runner/index.ts'
import { productPage, switchLocale } from '../sandbox/index.ts'

export default demonstrate({
  summary:
    'An amount, a decimal and a share go through `$n` with the shop’s formats in each of its locales. Then the shop shows a dear product with a large stock, in German.',
  unprotected: 'Numbers are formatted for English readers, whoever reads them.',
  shows: [
    'apps/demo/src/components/PriceTag.vue',
    'apps/demo/src/features/product/ProductSummary.vue',
    'apps/demo/src/i18n/index.ts#i18n',
    'apps/demo/rules/parts/FormatSamples.vue',
  ],

  async run(run) {
    const { check } = run
    const samples = { currency: 1234567, decimal: 1234.567, percent: 0.856 }
    const { ko, de, en } = await showInEachLocale(run, samples)

    const formats = locales.map((locale): Record<string, Intl.NumberFormatOptions> =>
      i18n.global.getNumberFormat(locale),
    )
    const isComplete = (format: object): boolean =>
      Object.keys(samples).every((name) => name in format)
    check('Locales with all three formats', formats.filter(isComplete).length, locales.length)
    check(
      'Their currencies',
      formats.map((format) => format.currency?.currency),
      ['USD', 'KRW', 'EUR', 'AED'],
    )
    check('Korean', ko, ['₩1,234,567', '1,234.57', '85.6%'])
    check('English', en, ['$1,234,567.00', '1,234.57', '85.6%'])
    check('German', de, ['1.234.567,00 €', '1.234,57', '85,6 %'])

    const jacket = await run.sandbox.plain.get<Product>('/products/storm-jacket')
    const items = [{ ...jacket, stock: 12_345, price: { amount: '1234.50', currency: 'USD' } }]
    await run.sandbox.script('products', { status: 200, body: { items, total: 1 }, times: 5 })
    const shop = await run.openShop(productPage)
    await shop.press('Add to cart')
    await switchLocale(shop, 'de')
    check(
      'The price, which has a currency of its own',
      shop.text('.product-summary .price'),
      '1.234,50 $',
    )
    check('The stock', shop.text('.product-summary .badge'), containing('12.345'))
    await shop.go('/cart')
    check('The cart’s line and total', shop.text().match(/[\d.,]{4,} ?\$?/g), [
      '1.234,50 $',
      '1.234,50 $',
    ])
  },
})
