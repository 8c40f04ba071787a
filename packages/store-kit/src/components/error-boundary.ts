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

interface Failure {
  error: unknown
  /** The content could not be rendered. After any other failure it still works, and stays. */
  replacesContent: boolean
}

/** Vue names the place of an error in development, and links to its number in production. */
const renderPlaces = {
  'setup function': 0,
  'render function': 1,
  'async component loader': 13,
  'scheduler flush': 14,
  'component update': 15,
}

function isRenderFailure(info: string): boolean {
  return Object.entries(renderPlaces).some(
    ([name, code]) => info === name || info.endsWith(`#runtime-${code}`),
  )
}

/** Contains a failure of what is inside it. The app's `errorHandler` still hears of it. */
export const ErrorBoundary: DefineSetupFnComponent<Props, Emits, Slots> =
  /* @__PURE__ */ defineComponent<Props, Emits, string, Slots>(
    (props, { slots, emit }) => {
      const { config } = getCurrentInstance()!.appContext
      const failure = shallowRef<Failure>()
      const showsContent = (): boolean => !failure.value?.replacesContent
      const region = useRegion(showsContent)
      // A component cannot capture its own errors, so the slot is rendered one level down.
      const Content = (): VNodeChild => slots.default?.()
      let hasRemovedContent = false

      onErrorCaptured((error, instance, info) => {
        // A broken fallback is for the next boundary up.
        if (hasRemovedContent) return
        const replacesContent = isRenderFailure(info)
        // A notice that fails whenever it is rendered must not be rendered again.
        if (!failure.value || (replacesContent && showsContent()))
          failure.value = { error, replacesContent }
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

      function notice({ error, replacesContent }: Failure): VNodeChild {
        const place = props.label ?? 'this part of the page'
        const text =
          props.errorText ??
          (replacesContent ? `We could not show ${place}.` : `Something went wrong in ${place}.`)
        return h('div', { role: 'alert' }, [
          slots.error ? slots.error({ error, retry }) : failureNotice(text, retry, props),
        ])
      }

      return () => {
        hasRemovedContent = !showsContent()
        return region({ 'data-status': failure.value ? 'error' : 'success' }, props.minHeight, [
          failure.value && notice(failure.value),
          showsContent() && h(Content, null, { default: slots.default }),
        ])
      }
    },
    {
      name: 'ErrorBoundary',
      props: ['label', 'minHeight', 'resetKey', 'errorText', 'retryText'],
      emits: ['error', 'retry'] as never,
    },
  )
