import { computed, onScopeDispose } from 'vue'
import { hasPage, listen, whenMounted } from '../page.ts'
import { onStoreReset } from '../store/owner.ts'
import { ActionRunner } from './action-runner.ts'
import type { Action, ActionContext, ActionOptions, FailureShape } from './action-types.ts'
import { asAction } from './actions-are-no-input.ts'

/** The state of a write that must not happen twice. */
export function useAction<Input = void, T = unknown, E = Error>(
  action: (input: Input, context: ActionContext) => T | PromiseLike<T>,
  options: ActionOptions<Input, T, E> = {},
): Action<Input, T, E> {
  if (typeof action !== 'function')
    throw new TypeError(
      'useAction needs a function, such as (input, { key }) => api.post(url, input).',
    )
  const runner = new ActionRunner(action, options)
  const { status, data, error, intents } = runner

  whenMounted(() => runner.resume())
  if (options.persist && hasPage()) {
    listen<StorageEvent>(window, 'storage', ({ key }) => {
      if (intents.saved.isStoredUnder(key)) runner.resume()
    })
  }
  // A store's own `$reset` may be a step of this very action.
  onStoreReset((reason) => {
    if (reason === 'sign-out') runner.signOut()
  })
  if (options.abortOnDispose !== false) onScopeDispose(() => runner.dispose(), true)

  return {
    run: asAction((input: Input) => runner.run(input)),
    status,
    data,
    error,
    reset: () => runner.reset(),
    pending: computed(() => status.value === 'pending'),
    fieldErrors: computed(() => (error.value as FailureShape | undefined)?.fieldErrors ?? {}),
    key: computed(() => intents.open.value?.key),
  }
}
