import { expect, test } from 'vitest'
import { ref } from 'vue'
import { fakeClock, inScope } from '../../test/fixtures.ts'
import { usePagination } from '../index.ts'

test('usePagination stays in bounds, and a new filter fetches page 1 once', async () => {
  const tick = fakeClock()
  const [filter, page, asked] = [ref('a'), ref(99), []]
  const it = inScope(() =>
    usePagination(
      ({ page }) => {
        asked.push(filter.value + page)
        return { items: [page], total: 45 }
      },
      { page, watch: filter },
    ),
  )
  await tick()
  it.next()
  expect([it.items.value, it.pageCount.value, it.hasNext.value]).toEqual([[3], 3, false])
  filter.value = 'b'
  await tick()
  it.previous()
  await tick()
  filter.value = 'a'
  page.value = 3
  await tick()
  page.value = -1.5
  await tick()
  expect(asked).toEqual(['a99', 'a3', 'b1', 'a3', 'a1'])
})

/** A server that pages by ten, whatever it is asked, and has no page past the end. */
function list({ rows, withTotal = true, pastEnd = 404, ...options }) {
  const server = { rows }
  function fetchPage({ page }) {
    const items = Array.from({ length: server.rows }, (_, id) => id).slice(
      page * 10 - 10,
      page * 10,
    )
    if (!items.length && page > 1 && pastEnd === 404) throw { status: 404 }
    return { items, total: withTotal ? server.rows : undefined, hasNext: page * 10 < server.rows }
  }
  const it = inScope(() => usePagination(fetchPage, options))
  const view = () => ({ page: it.page.value, rows: it.items.value.length, status: it.status.value })
  return { ...it, server, view }
}

test.each([
  { withTotal: true, pastEnd: 404, page: 3, rows: 5 },
  { withTotal: false, pastEnd: 404, page: 1, rows: 10 },
  { withTotal: false, pastEnd: 'empty', page: 1, rows: 10 },
])('page 9 of 3 becomes $page (total: $withTotal, $pastEnd)', async ({ page, rows, ...server }) => {
  const tick = fakeClock()
  const it = list({ ...server, rows: 25, page: ref(9) })
  await tick()
  expect(it.view()).toEqual({ page, rows, status: 'success' })
})

test.each([404, 'empty'])(
  "deleting the last page's only row goes one back (%s)",
  async (pastEnd) => {
    const tick = fakeClock()
    const it = list({ rows: 21, withTotal: false, pastEnd, page: ref(3) })
    await tick()
    it.server.rows = 20
    await it.reload()
    expect(it.view()).toEqual({ page: 2, rows: 10, status: 'success' })
  },
)

test('a list that does not exist is still an error', async () => {
  const it = inScope(() => usePagination(() => Promise.reject({ status: 404 }), { page: ref(2) }))
  await it.reload()
  expect(it.error.value).toEqual({ status: 404 })
})

test("every page of a server's own size can be reached", async () => {
  const tick = fakeClock()
  const it = list({ rows: 25 })
  const seen = []
  for (let step = 0; step < 4; step++) {
    await tick()
    seen.push(`${it.page.value} of ${it.pageCount.value}`)
    it.next()
  }
  expect(seen).toEqual(['1 of 3', '2 of 3', '3 of 3', '3 of 3'])
})

test('a pageSize of digits is used, and other text is named as text', async () => {
  const tick = fakeClock()
  const pageSize = ref('10')
  const it = inScope(() => usePagination(({ pageSize }) => ({ items: [pageSize] }), { pageSize }))
  await tick()
  expect(it.items.value).toEqual([10])
  pageSize.value = 'ten'
  await tick()
  expect(it.error.value.message).toContain('not the text "ten"')
})
