// An app with three bugs. It runs in a frame, where its errors do not reach the shop's own reporter.
import { reportErrors } from '@seawall/store-kit'
import { createApp, onMounted } from 'vue'

function fail(place: string): never {
  throw new Error(`A bug in ${place}`)
}

const app = createApp({
  setup() {
    onMounted(() => fail('a component'))
    return () => null
  },
})

// The bugs are here on purpose, so they are kept out of the console.
app.config.errorHandler = () => undefined
for (const type of ['error', 'unhandledrejection'])
  addEventListener(type, (event) => event.preventDefault())

reportErrors(app, (detail) => frameElement?.dispatchEvent(new CustomEvent('report', { detail })))

app.mount(document.body)
setTimeout(() => fail('a timer'))
void Promise.resolve().then(() => fail('a promise'))
