import {
  computed,
  onActivated,
  shallowRef,
  watch,
  type ComponentInternalInstance,
  type Ref,
  type WritableComputedRef,
} from 'vue'
import { useRouter, type Router } from 'vue-router'
import { checkedDelay } from '../async/duration.ts'
import { isHidden, isKeptAlive, owningComponent } from '../reactivity/keep-alive.ts'
import { urlRefs } from '../reactivity/url-refs.ts'
import { createCodec } from './codec.ts'
import { debounced } from './debounced.ts'
import { queryWriter } from './query-writer.ts'

export interface QueryStateOptions<T> {
  /** The values that are allowed. For a list, the allowed items. */
  values?: readonly (T extends readonly (infer Item)[] ? Item : T)[]
  /** Reads the parameter. Return `undefined`, or throw, for a malformed one. */
  parse?: (text: string) => T | undefined
  /** @default String */
  serialize?: (value: T) => string
  /**
   * Use `replace` for text that changes with each keystroke.
   * @default 'push'
   */
  history?: 'push' | 'replace'
  /**
   * Milliseconds without a change before the URL follows. The ref itself changes at once.
   * @default 0
   */
  debounce?: number
  /** For use outside a component. */
  router?: Router
}

/**
 * One query parameter as a ref, of its default's type: a string, number, boolean or list of strings,
 * or anything with `parse`. A missing or malformed value reads as the default, which the URL omits.
 */
export function useQueryState<const T extends string | number>(
  name: string,
  fallback: NoInfer<T>,
  options: Omit<QueryStateOptions<T>, 'values'> & { values: readonly T[] },
): WritableComputedRef<T>
export function useQueryState(
  name: string,
  fallback: string[],
  options?: QueryStateOptions<string[]>,
): WritableComputedRef<string[]>
export function useQueryState<T>(
  name: string,
  fallback: T,
  options?: QueryStateOptions<T>,
): WritableComputedRef<T>
export function useQueryState(
  name: string,
  fallback: unknown,
  given: object = {},
): WritableComputedRef<unknown> {
  const options: QueryStateOptions<unknown> = given
  const router: Router | undefined = options.router ?? useRouter()
  if (!router)
    throw new Error(
      `useQueryState("${name}") found no router. Call it in setup, after app.use(router), or pass { router }.`,
    )
  const codec = createCodec(name, fallback, options)
  const writer = queryWriter(router)
  const component = owningComponent()

  // As one text, so that a change of another parameter does not make a new list or object.
  const inUrl = computed(() => JSON.stringify(writer.read(name)))
  const { shown, catchUp } = whileVisible(inUrl, component)

  const state = computed({
    get: () => codec.decode(JSON.parse(shown.value) as string[]),
    set(value) {
      // The URL now belongs to another page.
      if (component?.isUnmounted || isHidden(component)) return
      writer.write(name, codec.encode(value), options.history ?? 'push')
      catchUp()
    },
  })
  const delay = checkedDelay('debounce', options.debounce ?? 0)
  const result = delay ? debounced(state, delay, () => router.currentRoute.value.path) : state
  urlRefs.set(result, writer)
  return result
}

/** Follows `source`, except while a `<KeepAlive>` hides the component. */
function whileVisible(
  source: Ref<string>,
  component: ComponentInternalInstance | undefined,
): { shown: Ref<string>; catchUp: () => void } {
  if (!isKeptAlive(component)) return { shown: source, catchUp() {} }
  const shown = shallowRef(source.value)
  const catchUp = (): void => {
    if (!isHidden(component)) shown.value = source.value
  }
  watch(source, catchUp)
  onActivated(catchUp)
  return { shown, catchUp }
}
