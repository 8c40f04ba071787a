import { TestEnvironment } from 'jest-environment-jsdom'

// What browsers have and jsdom lacks. Node's fetch accepts only Node's signals.
const fetching = ['fetch', 'Headers', 'Request', 'Response', 'AbortController', 'AbortSignal']
const data = ['ReadableStream', 'TextDecoder', 'TextEncoder', 'structuredClone', 'MessagePort']

export default class extends TestEnvironment {
  constructor(config, context) {
    super(config, context)
    for (const name of [...fetching, ...data]) this.global[name] = globalThis[name]
  }
}
