import { defineNuxtPlugin, definePayloadReducer, definePayloadReviver } from 'nuxt/app'
import { carryToErrorPage, receiveOnErrorPage } from '../errors/error-page.ts'
import { isThrownApiError, packError, unpackError } from '../errors/packed-error.ts'

export default defineNuxtPlugin({
  name: 'seawall:errors',
  // Before Nuxt's own reducer, which would claim an ApiError, and before the payload is read.
  order: -40,
  setup({ payload, ssrContext }) {
    definePayloadReducer('ApiError', (value) => isThrownApiError(value) && packError(value))
    definePayloadReviver('ApiError', unpackError)
    if (!import.meta.server) return
    if (ssrContext?.error) receiveOnErrorPage(payload)
    else carryToErrorPage(payload)
  },
})
