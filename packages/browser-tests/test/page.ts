import * as apiClient from '@seawall/api-client'
import * as fileUpload from '@seawall/file-upload'
import { FileDropZone } from '@seawall/file-upload/vue'
import * as formatting from '@seawall/i18n-formatting'
import * as interceptors from '@seawall/interceptors'
import { createOutbox } from '@seawall/resilience'
import * as storeKit from '@seawall/store-kit'
import { createPinia } from 'pinia'
import { createApp, h, ref } from 'vue'

/** What a test's function is given in the page. It lasts until a reload, with what a test adds. */
globalThis.kit = {
  ...apiClient,
  ...fileUpload,
  ...formatting,
  ...interceptors,
  ...storeKit,
  ...{ FileDropZone, createOutbox, createPinia, createApp, h, ref },
  api: apiClient.createClient({ baseURL: '/api', timeout: 50_000 }),
  failure: (promise) =>
    promise.then(
      () => 'no failure',
      (error) => ({ ...error, message: error.message }),
    ),
}
