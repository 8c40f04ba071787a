import { createClient } from '@seawall/api-client'
import { attachToAxios } from '@seawall/api-client/axios'
import { createSession, recommended, withCache } from '@seawall/interceptors'
import axios from 'axios'
import { createApp, h } from 'vue'
import { createDevtools } from '../src/production.ts'

const devtools = createDevtools({ history: 20 })
const auth = createSession({
  refresh: async () => ({ accessToken: 'SECRET-new', expiresAt: Date.now() + 330_000 }),
})
auth.signIn({ accessToken: 'SECRET-old' })
const interceptors = recommended({ auth, cache: withCache({ scope: () => 'user' }), devtools })
const instance = axios.create({ baseURL: '/api' })
attachToAxios(instance, interceptors)

const app = createApp(() => [h('h1', 'An app'), h('button', 'Its button')])
app.use(devtools).mount('#app')

const api = createClient({ baseURL: '/api', interceptors })
// As an app does that restores its session before anything is drawn.
const first = location.hash && api.post('/first').catch(({ kind }) => kind)

Object.assign(globalThis, { app, devtools, instance, api, first })
