import { createPinia } from 'pinia'
import { createApp } from 'vue'
import { devtools } from './api/client.ts'
import App from './App.vue'
import { detectBrowserLocale } from './i18n/browser-locale.ts'
import { i18n, switchLocale } from './i18n/index.ts'
import { router } from './router/index.ts'
import { startBackgroundWork } from './shell/background.ts'
import { useAuthStore } from './stores/useAuthStore.ts'
import { useLocaleStore } from './stores/useLocaleStore.ts'
import { installErrorReporter, report } from './telemetry/error-reporter.ts'

async function start(): Promise<void> {
  const app = createApp(App).use(createPinia()).use(i18n).use(devtools)
  installErrorReporter(app)
  await detectBrowserLocale().catch(report)
  await switchLocale(useLocaleStore().locale).catch(report)
  void useAuthStore().restore()
  app.use(router)
  // Shell and page appear together, so that nothing moves. The router reports its own failure.
  await router.isReady().catch(() => undefined)
  app.mount('#app')
  startBackgroundWork(router)
}

void start()
