import { failure } from '@seawall/test-support'
import { expect, it } from 'vitest'
import { withCaseConversion } from '../index.ts'
import { onBothTransports } from '../../test/connect.ts'

onBothTransports('withCaseConversion', (connect) => {
  it('converts case both ways, in queries and field errors too', async () => {
    const replies = [
      { json: { order_lines: [{ unit_price: 1, metadata: { gift_note: 1 } }] } },
      {
        status: 422,
        json: {
          errors: {
            'order_lines.3.unit_price': ['Low'],
            'order_lines.3.metadata.gift_note': ['Long'],
          },
        },
      },
    ]
    const { api, server } = await connect(replies, [
      withCaseConversion({ exempt: ['orderLines.*.metadata'] }),
    ])
    const data = await api.post(
      '/?rawName=1',
      { shipTo: { postCode: 'a_b' } },
      { query: { sortBy: 'unitPrice', priceRange: { atMost: 5 } } },
    )
    expect(data).toEqual({ orderLines: [{ unitPrice: 1, metadata: { gift_note: 1 } }] })
    const [{ url, body }] = await server.received()
    expect([decodeURI(url), body]).toEqual([
      '/?rawName=1&sort_by=unitPrice&price_range[at_most]=5',
      '{"ship_to":{"post_code":"a_b"}}',
    ])
    expect(Object.keys((await failure(api.post('/'))).fieldErrors)).toEqual([
      'orderLines.3.unitPrice',
      'orderLines.3.metadata.gift_note',
    ])
  })
})

onBothTransports('case conversion of flat keys', (connect) => {
  const convert = () => [withCaseConversion({ exempt: ['metadata'] })]
  const flat = {
    createdAt__gte: '1',
    'filter[firstName]': 'a_B',
    'page.sizeHint': '2',
    'metadata[giftNote]': '3',
  }
  const names = ['created_at__gte', 'filter[first_name]', 'page.size_hint', 'metadata[giftNote]']

  it.each([
    ['an object', { query: flat }],
    ['URLSearchParams', { query: new URLSearchParams(flat) }],
    [
      'a serializer',
      {
        query: flat,
        querySerializer: (query) =>
          Object.entries(query)
            .map((pair) => pair.join('='))
            .join('&'),
      },
    ],
  ])('renames those of a query from %s', async (_, options) => {
    const { api, server } = await connect({}, convert())
    await api.get('/', options)
    const sent = new URLSearchParams((await server.received())[0].url.slice(1))
    expect([[...sent.keys()], [...sent.values()]]).toEqual([names, Object.values(flat)])
  })

  it("renames a form's, and leaves the caller's form as it is", async () => {
    const { api, server } = await connect({}, convert())
    const form = new FormData()
    for (const [name, value] of Object.entries(flat)) form.append(name, value)
    form.append('coverImage', new File(['x'], 'myCover.png'))
    await api.post('/', form)
    await api.post('/', new URLSearchParams(flat))
    await api.post('/', flat, { headers: { 'content-type': 'application/x-www-form-urlencoded' } })
    const [multipart, ...encoded] = (await server.received()).map(({ body }) => body)
    expect([...multipart.matchAll(/name="(.*?)"/g)].map(([, name]) => name)).toEqual([
      ...names,
      'cover_image',
      'myCover.png',
    ])
    expect(encoded.map((body) => [...new URLSearchParams(body).keys()])).toEqual([names, names])
    expect(form.has('coverImage')).toBe(true)
  })
})
