import { defineStore, storeToRefs } from 'pinia'
import { expectTypeOf, test } from 'vitest'
import { computed, ref } from 'vue'
import { defineDomainStore, useAction, usePagination, useResource, useSearch } from './index.ts'
import { useQueryState } from './router.ts'

const setup = () => {
  const count = ref(0)
  return { count, double: computed(() => count.value * 2), add: (n: number) => (count.value += n) }
}

test('a domain store has the type of a Pinia store', () => {
  const useCounter = defineDomainStore('counter', setup, { persist: { pick: ['count'] } })
  expectTypeOf(useCounter).toEqualTypeOf(defineStore('counter', setup))
  expectTypeOf(storeToRefs(useCounter()).double.value).toEqualTypeOf<number>()
  // @ts-expect-error a getter is not state
  defineDomainStore('counter', setup, { persist: { pick: ['double'] } })
  defineDomainStore('counter', () => ({ n: ref(0) }), {
    persist: { pick: ['n'], migrate: (state) => ({ n: state.count }) },
  })
})

test('async state infers its data and input', async () => {
  expectTypeOf({ ...useResource(async () => 1) }).not.toHaveProperty('then')
  expectTypeOf<Awaited<ReturnType<typeof useResource<number>>>>().not.toHaveProperty('then')
  expectTypeOf(useResource(async () => 1).data.value).toEqualTypeOf<number | undefined>()
  expectTypeOf(useSearch(async (text) => [text]).data.value).toEqualTypeOf<string[] | undefined>()
  expectTypeOf(usePagination(async ({ page }) => ({ items: [page] })).items.value).toEqualTypeOf<
    number[]
  >()
  const action = useAction(async (n: number, { key }) => key + n)
  const result = await action.run(1)
  if (result.ok) expectTypeOf(result.data).toEqualTypeOf<string>()
  // @ts-expect-error the input is a number
  void action.run('1')
  void useAction(async () => 1).run()
})

test('query state has the type of its default', () => {
  expectTypeOf(useQueryState('page', 1).value).toEqualTypeOf<number>()
  expectTypeOf(useQueryState('on', false).value).toEqualTypeOf<boolean>()
  expectTypeOf(useQueryState('tag', []).value).toEqualTypeOf<string[]>()
  expectTypeOf(useQueryState('sort', 'a', { values: ['a', 'b'] }).value).toEqualTypeOf<'a' | 'b'>()
})
