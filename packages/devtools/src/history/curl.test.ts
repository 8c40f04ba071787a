import { execFileSync } from 'node:child_process'
import { expect, it } from 'vitest'
import { toCurl } from './curl.ts'

/** The arguments that a real shell would hand to curl. */
function argumentsOf(request) {
  const command = toCurl({ method: 'POST', url: 'http://127.0.0.1:1/', headers: {}, ...request })
  const printed = execFileSync('sh', ['-c', `curl() { printf '%s\\0' "$@"; }; ${command}`], {
    encoding: 'utf8',
  })
  return printed.split('\0').slice(3, -1)
}

it("keeps a user's text as text", () => {
  const note = `it's $(echo x) \`echo y\` "quoted"\n@file`
  expect(argumentsOf({ body: note }).slice(1)).toEqual(['--data-raw', note])
  expect(JSON.parse(argumentsOf({ body: { note } }).at(-1))).toEqual({ note })
})

it('masks credentials wherever they are', () => {
  const form = new FormData()
  form.append('password', 'SECRET')
  const requests = [
    {
      url: 'http://u:SECRET@127.0.0.1:1/reset/SECRET?api_key=SECRET&key=SECRET&page=2',
      path: { token: 'SECRET' },
    },
    { headers: { authorization: 'Bearer SECRET', cookie: 'SECRET', 'x-anything': 'SECRET' } },
    { body: { user: { refreshToken: 'SECRET' } } },
    { body: '{"password":"SECRET"}' },
    { body: new URLSearchParams({ client_secret: 'SECRET', code: 'SECRET' }) },
    { body: form },
  ]
  const commands = requests.map(argumentsOf)
  expect(commands.flat().join(' ')).not.toContain('SECRET')
  expect(commands[0]).toEqual([
    'http://127.0.0.1:1/reset/[redacted]?api_key=[redacted]&key=[redacted]&page=2',
  ])
  expect(commands[1]).toContain('authorization: Bearer [redacted]')
})
