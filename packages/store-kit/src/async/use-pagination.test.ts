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
