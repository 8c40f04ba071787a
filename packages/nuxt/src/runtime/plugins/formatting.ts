import { formattingPlugin } from '@seawall/i18n-formatting/vue'
import { defineNuxtPlugin, useState } from 'nuxt/app'
import { shallowRef } from 'vue'
import type { SeawallConfig } from '../config.ts'

export default defineNuxtPlugin({
  name: 'seawall:formatting',
  setup(nuxtApp) {
    const { formatting } = nuxtApp.$seawallConfig as SeawallConfig
    const renderedAt = useState('seawall:rendered-at', () => Date.now()).value
    const isHydrating = shallowRef(
      !!import.meta.server || (!!nuxtApp.isHydrating && !!nuxtApp.payload.serverRendered),
    )
    nuxtApp.hooks.hookOnce('app:suspense:resolve', () => void (isHydrating.value = false))
    nuxtApp.vueApp.use(formattingPlugin({ ...formatting, renderedAt, isHydrating }))
  },
})
