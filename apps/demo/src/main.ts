import { createPinia } from 'pinia'
import { createApp } from 'vue'
import App from './App.vue'
import { i18n } from './i18n/index.ts'
import { router } from './router/index.ts'

const app = createApp(App).use(createPinia()).use(i18n).use(router)

// Shell and page appear together, so that nothing moves. The shell also shows a page that failed.
void router
  .isReady()
  .catch(() => undefined)
  .then(() => app.mount('#app'))
