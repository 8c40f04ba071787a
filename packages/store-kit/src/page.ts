import {
  getCurrentInstance,
  hasInjectionContext,
  inject,
  onMounted,
  onScopeDispose,
  ssrContextKey,
} from 'vue'

export function hasPage(): boolean {
  return typeof window !== 'undefined' && typeof document !== 'undefined'
}

/** In setup: whether this app is being rendered to a string. */
export function isServerRender(): boolean {
  return hasInjectionContext() && !!inject(ssrContextKey, null)
}

/** Listens until the current scope ends. */
export function listen<E extends Event>(
  target: EventTarget,
  type: string,
  listener: (event: E) => void,
): void {
  target.addEventListener(type, listener as EventListener)
  onScopeDispose(() => target.removeEventListener(type, listener as EventListener), true)
}

/** Runs once the component being set up has mounted, so never in a server render. Elsewhere, now. */
export function whenMounted(task: () => void): void {
  const instance = getCurrentInstance()
  if (instance && !instance.isMounted) onMounted(task, instance)
  else task()
}

/** Calls the app's callback. If it throws, that is reported as uncaught and our work goes on. */
export function notify<Args extends unknown[]>(
  callback: ((...args: Args) => unknown) | void,
  ...args: Args
): void {
  const report = (error: unknown): void =>
    typeof reportError === 'function' ? reportError(error) : console.error(error)
  try {
    const result = callback?.(...args)
    if (result instanceof Promise) result.catch(report)
  } catch (error) {
    report(error)
  }
}
