import { join } from 'node:path'
import { servePage } from '@seawall/test-support/node'
import { afterAll, beforeAll, describe } from 'vitest'
import { chromium } from './drivers/chromium.ts'
import { firefox } from './drivers/firefox.ts'
import { webkit } from './drivers/webkit.ts'
import { bodies } from './suites/bodies.ts'
import { dropZone } from './suites/drop-zone.ts'
import { formats } from './suites/formats.ts'
import { limits } from './suites/limits.ts'
import { storage } from './suites/storage.ts'
import { streams } from './suites/streams.ts'
import { tabs } from './suites/tabs.ts'
import { openTab } from './tab.ts'

const suites = { bodies, limits, streams, tabs, storage, dropZone, formats }

let server, handle
beforeAll(async () => {
  server = await servePage(join(import.meta.dirname, 'page.ts'), (request, response) =>
    request.url.startsWith('/api/') ? handle(request, response) : response.writeHead(404).end(),
  )
})
afterAll(() => server.close())

describe.each(Object.entries({ chromium, firefox, webkit }))('%s', (engine, launch) => {
  let browser
  beforeAll(async () => void (browser = await launch()))
  afterAll(() => browser?.close())

  /** Opens a tab. From now on `handler`, if given, answers the calls of every tab. */
  function open(handler = handle) {
    handle = handler
    return openTab(browser, server.url)
  }

  for (const [name, suite] of Object.entries(suites)) describe(name, () => suite(open, engine))
})
