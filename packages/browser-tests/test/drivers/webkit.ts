// WebKitGTK speaks plain WebDriver, and needs a display.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { freePort } from '@seawall/test-support/node'
import { vi } from 'vitest'

async function startDriver() {
  const screen = spawn('Xvfb', ['-displayfd', '1', '-nolisten', 'tcp'], {
    stdio: ['ignore', 'pipe', 'ignore'],
  })
  await once(screen, 'spawn')
  const [display] = await once(screen.stdout, 'data')
  const port = await freePort()
  const driver = spawn('WebKitWebDriver', ['--host=127.0.0.1', `--port=${port}`], {
    env: { ...process.env, DISPLAY: `:${parseInt(display)}` },
    stdio: 'ignore',
  })
  return { url: `http://127.0.0.1:${port}`, stop: () => [driver, screen].forEach((p) => p.kill()) }
}

async function send(method, url, body) {
  const response = await fetch(url, { method, body: body && JSON.stringify(body) })
  const { value } = await response.json()
  if (!response.ok) throw new Error(`WebKit: ${value.error}: ${value.message}`)
  return value
}

async function startSession({ url, stop }) {
  try {
    await vi.waitFor(() => send('GET', `${url}/status`), { timeout: 60_000 })
    const capabilities = { alwaysMatch: { timeouts: { script: 55_000 } } }
    const { sessionId } = await send('POST', `${url}/session`, { capabilities })
    return `${url}/session/${sessionId}`
  } catch (error) {
    stop()
    throw error
  }
}

export async function webkit() {
  const driver = await startDriver()
  const session = await startSession(driver)
  const firstTab = await send('GET', `${session}/window`)

  /** A session has one current tab, so a test must await each command before the next. */
  async function inTab(handle, method, path, body) {
    await send('POST', `${session}/window`, { handle })
    return send(method, session + path, body)
  }

  return {
    close: () => send('DELETE', session).finally(driver.stop),
    async newTab() {
      const { handle } = await inTab(firstTab, 'POST', '/window/new', { type: 'tab' })
      const post = (path, body) => inTab(handle, 'POST', path, body)
      return {
        goto: (url) => post('/url', { url }),
        evaluate: (expression) =>
          post('/execute/async', { script: `(${expression}).then(arguments[0])`, args: [] }),
        async pickFile(value, text) {
          const element = await post('/element', { using: 'css selector', value })
          await post(`/element/${Object.values(element)[0]}/value`, { text })
        },
        close: () => inTab(handle, 'DELETE', '/window'),
      }
    },
  }
}
