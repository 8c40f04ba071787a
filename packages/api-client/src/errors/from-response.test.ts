import * as fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { errorFromResponse } from './from-response.ts'

const read = (data, status = 400, headers = {}) =>
  errorFromResponse({ status, data, url: '', headers: new Headers(headers) })
const generic = 'The request failed with status 400.'
const zip = { 'stops.2.zip': ['Unknown'] }

describe('error bodies', () => {
  it.each([
    ['a message and a code', { message: 'Sold out', code: 'NO_STOCK' }, 'Sold out', 'NO_STOCK', {}],
    [
      'RFC 9457',
      { title: 'Bad route', errors: [{ pointer: '#/stops/2/zip', detail: 'Unknown' }] },
      'Bad route',
      undefined,
      zip,
    ],
    [
      'RFC 7807',
      { title: 'Bad route', 'invalid-params': [{ name: 'stops[2].zip', reason: 'Unknown' }] },
      'Bad route',
      undefined,
      zip,
    ],
    [
      'Spring',
      { title: 'Bad Request', status: 400, detail: 'No such stop.' },
      'No such stop.',
      undefined,
      {},
    ],
    [
      "Spring Boot's default",
      {
        error: 'Bad Request',
        errors: [{ field: 'stops[2].zip', defaultMessage: 'Unknown', code: 'Pattern' }],
      },
      'Bad Request',
      undefined,
      zip,
    ],
    [
      'ASP.NET Web API 2',
      { Message: 'Bad route', ModelState: { 'stops[2].zip': ['Unknown'] } },
      'Bad route',
      undefined,
      zip,
    ],
    ['msg', { code: 1002, msg: 'Sold out' }, 'Sold out', '1002', {}],
    ['errorMessage', { errorMessage: 'Sold out' }, 'Sold out', undefined, {}],
    [
      'ASP.NET Core',
      { title: 'Bad route', errors: { 'stops[2].zip': ['Unknown'] } },
      'Bad route',
      undefined,
      zip,
    ],
    [
      'FastAPI',
      { detail: [{ loc: ['body', 'stops', 2, 'zip'], msg: 'Unknown', type: 'enum' }] },
      generic,
      undefined,
      zip,
    ],
    ['Laravel', { message: 'Bad route', errors: zip }, 'Bad route', undefined, zip],
    [
      'Django REST framework',
      { stops: [{}, {}, { zip: ['Unknown'] }], non_field_errors: ['Too far'] },
      'Too far',
      undefined,
      zip,
    ],
    [
      'Rails',
      { title: ['is blank'], base: ['Too far'] },
      'Too far',
      undefined,
      { title: ['is blank'] },
    ],
    [
      'NestJS',
      { statusCode: 400, error: 'Bad Request', message: ['zip is unknown'] },
      'zip is unknown',
      undefined,
      {},
    ],
    [
      'Fastify',
      { code: 'FST_ERR_VALIDATION', error: 'Bad Request', message: 'No zip' },
      'No zip',
      'FST_ERR_VALIDATION',
      {},
    ],
    [
      'JSON:API',
      {
        errors: [{ code: 'enum', detail: 'Unknown', source: { pointer: '/data/attributes/zip' } }],
      },
      generic,
      'enum',
      { zip: ['Unknown'] },
    ],
    [
      'Google',
      {
        error: {
          code: 400,
          status: 'OUT_OF_RANGE',
          message: 'Bad route',
          details: [{ fieldViolations: [{ field: 'stops[2].zip', description: 'Unknown' }] }],
        },
      },
      'Bad route',
      'OUT_OF_RANGE',
      zip,
    ],
    [
      'Stripe',
      { error: { code: 'postal_code_invalid', param: 'stops[2][zip]', message: 'Unknown' } },
      'Unknown',
      'postal_code_invalid',
      zip,
    ],
    [
      'GitHub',
      { message: 'Bad route', errors: [{ field: 'zip', code: 'missing' }] },
      'Bad route',
      undefined,
      { zip: ['missing'] },
    ],
    [
      'OAuth 2',
      { error: 'invalid_scope', error_description: 'Not granted' },
      'Not granted',
      'invalid_scope',
      {},
    ],
    [
      'zod issues',
      { issues: [{ path: ['stops', 2, 'zip'], message: 'Unknown' }] },
      generic,
      undefined,
      zip,
    ],
    ['one line of text', 'Slow down\n', 'Slow down', undefined, {}],
    ['a stack trace', 'Error: boom\n  at query (db.js:1)', generic, undefined, {}],
  ])('reads %s', (_, body, message, code, fieldErrors) => {
    const error = read(body)
    expect([error.message, error.code, error.fieldErrors]).toEqual([
      message,
      code ?? 'UNKNOWN_ERROR',
      fieldErrors,
    ])
  })

  it('ignores problem members of the wrong type', () => {
    const error = read({ type: 1, title: 'Gone', status: '410', detail: [], left: 0 }, 410, {
      'content-type': 'application/problem+json',
    })
    expect(error.problem).toEqual({ type: 'about:blank', title: 'Gone', left: 0 })
  })

  it('keeps a field named __proto__ as a field', () => {
    const { fieldErrors } = read(JSON.parse('{"errors":{"__proto__":["No"]}}'))
    expect(Object.entries(fieldErrors)).toEqual([['__proto__', ['No']]])
  })

  it('makes a well-formed error of any JSON', async () => {
    const key = fc.constantFrom(
      ...'error errors detail details message code title loc path source param field fieldViolations'.split(
        ' ',
      ),
    )
    const { body } = fc.letrec((tie) => ({
      body: fc.oneof(
        { maxDepth: 4 },
        fc.jsonValue({ maxDepth: 1 }),
        fc.array(tie('body'), { maxLength: 3 }),
        fc.dictionary(key, tie('body'), { maxKeys: 4 }),
      ),
    }))
    const isWellFormed = (data) => {
      const { message, code, fieldErrors } = read(data)
      return [message, code, ...Object.values(fieldErrors).flat()].every(
        (text) => typeof text === 'string',
      )
    }
    await fc.assert(fc.property(body, isWellFormed), { seed: 1, numRuns: 2000 })
  })
})

describe('throttling', () => {
  const date = 'Sun, 01 Mar 2020 08:00:00 GMT'
  const epoch = Date.parse(date) / 1000

  it.each([
    [{ 'retry-after': '20' }, 20_000],
    [{ 'retry-after': '1.5' }, 1500],
    [{ 'retry-after': 'Sun, 01 Mar 2020 08:00:20 GMT' }, 20_000],
    [{ 'retry-after': 'Sunday, 01-Mar-20 08:00:20 GMT' }, 20_000],
    [{ 'retry-after': 'Sun Mar  1 08:00:20 2020' }, 20_000],
    [{ 'retry-after': 'Sun, 01 Mar 2020 07:00:00 GMT' }, 0],
    [{ 'retry-after': `${epoch + 20}` }, 20_000],
    [{ 'retry-after': `${(epoch + 20) * 1000}` }, 20_000],
    [{ 'retry-after': '2020-03-01T09:00:20+01:00' }, 20_000],
    [{ 'retry-after': '20, 20' }, 20_000],
    [{ 'retry-after': '99999999' }, 86_400_000],
    [{ 'retry-after': '1', 'retry-after-ms': '250' }, 250],
    [{ 'x-ratelimit-reset': '2020-03-01T08:00:20Z' }, 20_000],
    [{ 'x-ratelimit-reset': '2020-03-01T08:00:20' }, 20_000],
    [{ 'retry-after': '-5' }, undefined],
    [{ 'retry-after': 'soon' }, undefined],
    [{ ratelimit: '"day";r=9;t=900, "min";r=0;t=20' }, 20_000],
    [{ ratelimit: 'limit=10, remaining=0, reset=20' }, 20_000],
    [{ 'ratelimit-remaining': '0', 'ratelimit-reset': '20' }, 20_000],
    [{ 'x-ratelimit-reset': '20' }, 20_000],
    [{ 'x-ratelimit-reset': `${epoch + 20}` }, 20_000],
    [{ 'x-ratelimit-reset': `${(epoch + 20) * 1000}` }, 20_000],
    [{ 'retry-after': '2', ratelimit: '"min";r=0;t=20' }, 2000],
  ])("reads %j against the answer's own clock", (headers, wait) => {
    expect(read(undefined, 429, { date, ...headers }).retryAfter).toBe(wait)
  })

  it.each([
    [{ 'x-ratelimit-remaining': '0' }, 'rate-limited'],
    [{ 'retry-after': '5' }, 'rate-limited'],
    [{ ratelimit: '"min";r=0;t=20' }, 'rate-limited'],
    [{ 'x-ratelimit-remaining': '12', 'x-ratelimit-reset': '20' }, 'forbidden'],
  ])('takes a 403 with %j for %s', (headers, kind) => {
    expect(read(undefined, 403, headers).kind).toBe(kind)
  })
})

it("carries Nuxt's mark and h3's status, and sends neither the body nor the headers", () => {
  const error = read({ errors: { qty: ['Too low'] }, echo: 'SECRET' }, 422, {
    'set-cookie': 'SECRET',
  })
  expect(['__nuxt_error' in error, error.statusCode]).toEqual([true, 422])
  expect(error.toJSON()).toMatchObject({
    status: 422,
    kind: 'validation',
    fieldErrors: { qty: ['Too low'] },
  })
  expect(JSON.stringify(error)).not.toContain('SECRET')
})
