import * as apiClient from '@seawall/api-client'
import * as fileUpload from '@seawall/file-upload/vue'
import * as formatting from '@seawall/i18n-formatting/vue'
import * as interceptors from '@seawall/interceptors/vue'
import * as storeKit from '@seawall/store-kit'
import * as storeKitRouter from '@seawall/store-kit/router'
import { expect, test } from 'vitest'
import { composables } from './auto-imports.ts'

test.each([
  ['@seawall/api-client', apiClient],
  ['@seawall/file-upload/vue', fileUpload],
  ['@seawall/i18n-formatting/vue', formatting],
  ['@seawall/interceptors/vue', interceptors],
  ['@seawall/store-kit', storeKit],
  ['@seawall/store-kit/router', storeKitRouter],
])('every composable of %s is auto-imported, and nothing that it lacks', (entry, exported) => {
  const names = Object.keys(exported)
  expect(names).toEqual(expect.arrayContaining(composables[entry]))
  expect(composables[entry]).toEqual(
    expect.arrayContaining(names.filter((name) => name.startsWith('use'))),
  )
})
