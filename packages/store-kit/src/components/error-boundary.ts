import {
  defineComponent,
  getCurrentInstance,
  h,
  onErrorCaptured,
  shallowRef,
  watch,
  type DefineSetupFnComponent,
  type SlotsType,
  type VNodeChild,
} from 'vue'
import { failureNotice, useRegion } from './region.ts'

interface Props {
  /** What is inside, such as "recommendations". */
  label?: string
  /** The space to reserve: pixels, or a CSS length. */
  minHeight?: number | string
  /** A change of this value, such as the route's path, tries again. */
  resetKey?: unknown
  errorText?: string
  retryText?: string
}

type Emits = { error: (error: unknown) => void; retry: () => void }

type Slots = SlotsType<{
  default?: () => VNodeChild
  error?: (props: { error: unknown; retry: () => void }) => VNodeChild
}>

/** Contains a failure of what is inside it. The app's `errorHandler` still hears of it. */
export const ErrorBoundary: DefineSetupFnComponent<Props, Emits, Slots> =
  /* @__PURE__ */ defineComponent<Props, Emits, string, Slots>(
    (props, { slots, emit }) => {
      const { config } = getCurrentInstance()!.appContext
      const failure = shallowRef<{ error: unknown }>()
      const region = useRegion(() => !failure.value)
      // A component cannot capture its own errors, so the slot is rendered one level down.
      const Content = (): VNodeChild => slots.default?.()
      let showsFallback = false

      onErrorCaptured((error, instance, info) => {
        // A broken fallback is for the next boundary up.
        if (showsFallback) return
        failure.value ??= { error }
        emit('error', error)
        if (config.errorHandler) config.errorHandler(error, instance, info)
        else console.error(error)
        return false
      })

      function retry(): void {
        failure.value = undefined
        emit('retry')
      }
      watch(
        () => props.resetKey,
        () => (failure.value = undefined),
      )

      return () => {
        showsFallback = !!failure.value
        const text =
          props.errorText ?? `We could not show ${props.label ?? 'this part of the page'}.`
        const content = failure.value
          ? h('div', { role: 'alert' }, [
              slots.error
                ? slots.error({ ...failure.value, retry })
                : failureNotice(text, retry, props),
            ])
          : h(Content, null, { default: slots.default })
        return region(
          { 'data-status': showsFallback ? 'error' : 'success' },
          props.minHeight,
          content,
        )
      }
    },
    {
      name: 'ErrorBoundary',
      props: ['label', 'minHeight', 'resetKey', 'errorText', 'retryText'],
      emits: ['error', 'retry'] as never,
    },
  )
