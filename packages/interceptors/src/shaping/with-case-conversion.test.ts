import { failure } from '@seawall/test-support'
import * as fc from 'fast-check'
import { expect, it } from 'vitest'
import { withCaseConversion } from '../index.ts'

const receive = async (data, options) =>
  (await withCaseConversion(options)({ method: 'GET', url: '' }, async () => ({ data }))).data
const send = (body) =>
  new Promise((resolve, reject) =>
    withCaseConversion()({ url: '', body }, async (request) => (resolve(request.body), {})).catch(
      reject,
    ),
  )
const nested = (depth) => JSON.parse(`${'{"a":'.repeat(depth)}1${'}'.repeat(depth)}`)

it('changes only identifier-like keys of plain objects', async () => {
  const opaque = {
    madeAt: new Date(0),
    someFile: new File([], 'a'),
    byId: new Map([['someKey', 1]]),
  }
  const sent = await send(opaque)
  expect(Object.keys(sent)).toEqual(['made_at', 'some_file', 'by_id'])
  Object.values(sent).forEach((value, index) => expect(value).toBe(Object.values(opaque)[index]))

  const kept = {
    'f47ac10b-58cc-4372-a567-0e02b2c3d479': 1,
    'en-US': 1,
    NOT_FOUND: 1,
    cus_Nf9Xk: 1,
    'a b_c': 1,
    _links: 1,
  }
  expect([await receive(kept), await send(kept)]).toEqual([kept, kept])
})

it('takes a run of capitals for one word', async () => {
  expect(await send({ imageURL: 1, rawHTMLText: 1, hasACar: 1 })).toEqual({
    image_url: 1,
    raw_html_text: 1,
    has_a_car: 1,
  })
})

it('keeps __proto__ as a key', async () => {
  const data = await receive(JSON.parse('{"__proto__":{"is_admin":true}}'))
  expect([Object.keys(data), data.isAdmin]).toEqual([['__proto__'], undefined])
})

it('loses neither of two spellings', async () => {
  expect(await receive({ user_id: 1, userId: 2 })).toEqual({ user_id: 1, userId: 2 })
})

it('leaves exempt paths alone, in either style, through lists', async () => {
  const data = { raw_tags: { a_b: 1 }, line_items: [{ extra: { a_b: 1 }, a_b: 1 }] }
  expect(await receive(data, { exempt: ['raw_tags', 'lineItems.extra'] })).toEqual({
    rawTags: { a_b: 1 },
    lineItems: [{ extra: { a_b: 1 }, aB: 1 }],
  })
})

it('refuses more than 200 levels, and a cycle', async () => {
  const cycle = {}
  cycle.self = cycle
  expect(await receive(nested(200))).toEqual(nested(200))
  expect((await failure(receive(nested(201)))).kind).toBe('invalid-response')
  expect((await failure(send(cycle))).kind).toBe('setup')
})

it('sends back snake_case keys as they came', async () => {
  const key = fc.stringMatching(/^_?[a-z][a-z0-9]{0,3}(_[a-z]{2,3}[0-9]?|_[0-9]{1,2}){0,3}$/)
  const roundTrip = async (name) =>
    expect(await send(await receive({ [name]: 1 }))).toEqual({ [name]: 1 })
  await fc.assert(
    fc.asyncProperty(key, async (name) => void (await roundTrip(name))),
    { seed: 1, numRuns: 500 },
  )
})
