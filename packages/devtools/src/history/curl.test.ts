import { execFileSync } from 'node:child_process'
import { createClient } from '@seawall/api-client'
import { expect, it } from 'vitest'
import { toCurl } from './curl.ts'

/** The command for a call, which a real client has encoded. */
async function commandFor({ url = '/', ...options }) {
  let given, command
  const note = (request, next) => ((given = request.body), next(request))
  async function transport(sent) {
    command = toCurl(sent, given)
    return { status: 204, headers: new Headers(), url: sent.url }
  }
  const api = createClient({ baseURL: 'http://127.0.0.1:1', transport, interceptors: [note] })
  await api.request({ method: 'POST', url, ...options })
  return command
}

/** The arguments that a real shell would hand to curl, from the URL on. */
async function argumentsOf(call, shell = 'sh') {
  const script = `curl() { printf '%s\\0' "$@"; }; ${await commandFor(call)}`
  return execFileSync(shell, ['-c', script], { encoding: 'utf8' }).split('\0').slice(3, -1)
}

const typed = (type) => ({ headers: { 'content-type': type } })
const formOf = (fields) => {
  const form = new FormData()
  for (const [name, value] of Object.entries(fields)) form.append(name, value)
  return form
}

it("keeps a user's text as text", async () => {
  const note = `it's $(echo x) \`echo y\` "quoted"\n@file`
  expect((await argumentsOf({ body: note })).slice(-2)).toEqual(['--data-raw', note])
  expect(JSON.parse((await argumentsOf({ body: { note } })).at(-1))).toEqual({ note })
})

it('writes no character that a terminal would take for a key', async () => {
  const note = `a\x03\x15\x1b[201~\r\t\x7f\x9b\u202e1 it's \\n $(echo x) 한`
  for (const body of [note, { note }, formOf({ note })]) {
    expect((await commandFor({ body })).replaceAll('\n', '')).not.toMatch(/[\p{Cc}\u202e]/u)
  }
  expect((await argumentsOf({ body: note }, 'bash')).at(-1)).toBe(note)
  // A shell that lacks $'…' gets other text, but still one argument.
  expect((await argumentsOf({ body: note })).at(-2)).toBe('--data-raw')
})

it.each([
  { url: '/reset/{token}?api_key=SECRET&key=SECRET', path: { token: 'SECRET' } },
  { url: '/bot{token}/{secret}.json', path: { token: 'SECRET/1', secret: 'SECRET' } },
  { url: '/?SECRET@example.com', query: { user: { pin: 'SECRET' }, 'card.cvc': 'SECRET' } },
  { headers: { authorization: 'Bearer SECRET', cookie: 'SECRET', 'x-anything': 'SECRET' } },
  { body: { user: { refreshToken: 'SECRET' }, code_verifier: 'SECRET' } },
  { body: { note: 'SECRET', toJSON: () => ({}) } },
  { body: '{"password":"SECRET"}' },
  { body: '<user><a:password kind="plain">SECRET</a:password></user>' },
  { body: new URLSearchParams({ client_secret: 'SECRET', code: 'SECRET' }) },
  { body: { user: { pin: 'SECRET' } }, ...typed('application/x-www-form-urlencoded') },
  { body: { user: { pin: 'SECRET' } }, ...typed('multipart/form-data') },
  { body: formOf({ password: 'SECRET', 'card[number]': 'SECRET', code: 'SECRET' }) },
])('masks the credentials of call %#', async (call) => {
  expect(await commandFor(call)).not.toContain('SECRET')
})

it('keeps what is no secret', async () => {
  const url = '/reset/{token}/{id}?key=SECRET&page=2'
  const headers = { authorization: 'Bearer SECRET' }
  const shown = await argumentsOf({ url, path: { token: 'SECRET', id: 7 }, headers })
  expect(shown[0]).toBe('http://127.0.0.1:1/reset/[redacted]/7?key=[redacted]&page=2')
  expect(shown).toContain('authorization: Bearer [redacted]')
})

it.each([
  [{ body: 'a=b' }, ['content-type: text/plain;charset=UTF-8', '--data-raw', 'a=b']],
  [{ body: '"a"', ...typed('application/json') }, ['--data-raw', '"a"']],
  [{ body: { id: 2n ** 63n }, bigIntegers: 'bigint' }, ['{"id":9223372036854775808}']],
  [
    { body: { id: 2n ** 63n, pin: 1 }, bigIntegers: 'bigint' },
    ['{"id":"9223372036854775808","pin":"[redacted]"}'],
  ],
  [{ body: { a: [1, 2] }, ...typed('application/x-www-form-urlencoded') }, ['a=1&a=2']],
  [
    { body: { a: { b: [1] }, c: new Blob(['x']) }, ...typed('multipart/form-data') },
    ['--form-string', 'a[b]=1', '--form', 'c=@file'],
  ],
  [{ body: new Uint8Array(1) }, ['--data-binary', '@file']],
])('has the body of call %# as it was sent', async (call, end) => {
  expect((await argumentsOf(call)).slice(-end.length)).toEqual(end)
})
