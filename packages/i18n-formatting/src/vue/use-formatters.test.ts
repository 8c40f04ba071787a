import { defineDomainStore } from '@seawall/store-kit'
import { createPinia } from 'pinia'
import { expect, test } from 'vitest'
import { createSSRApp } from 'vue'
import { createI18n } from 'vue-i18n'
import { useFormatters } from '../vue.ts'

test('a domain store that is first used outside a component follows its own app', () => {
  const usePrices = defineDomainStore('prices', () => ({ number: useFormatters().number }))
  const texts = ['de', 'ar-EG'].map((locale) => {
    const pinia = createPinia()
    createSSRApp({})
      .use(pinia)
      .use(createI18n({ legacy: false, locale }))
    return usePrices(pinia).number(1.5)
  })
  expect(texts).toEqual(['1,5', '١٫٥'])
})
