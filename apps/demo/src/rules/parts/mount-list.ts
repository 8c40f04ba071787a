import type { Run } from '../runner/demonstrate.ts'
import type { Stage } from '../runner/stage.ts'
import BareList from './BareList.vue'
import { productNames } from './product-names.ts'
import RemoteList from './RemoteList.vue'

/** Shows "New arrivals": in the shop's own `AsyncRegion`, or without the protection in bare markup. */
export function mountList({ sandbox, isProtected, mount }: Run, timeout?: number): Promise<Stage> {
  const load = productNames(sandbox.plain)
  return mount(isProtected ? RemoteList : BareList, { label: 'New arrivals', load, timeout })
}
