import {
  defineComponent,
  h,
  type DefineSetupFnComponent,
  type SlotsType,
  type VNodeChild,
} from 'vue'
import type { ResourceStatus } from '../async/resource-types.ts'
import { failureNotice, useRegion } from './region.ts'
import { serverReason } from './server-reason.ts'

interface Props {
  status: ResourceStatus
  error?: unknown
  /** What is being loaded, such as "your orders". */
  label?: string
  /** The space to reserve in every state: pixels, or a CSS length. */
  minHeight?: number | string
  /** There is data to show, so the content stays while loading, and below an error. */
  hasData?: boolean
  /** Shows the `empty` slot in place of the content. */
  isEmpty?: boolean
  loadingText?: string
  /** Takes the place of our sentence, and of the server's reason below it. */
  errorText?: string
  retryText?: string
}

type Emits = { retry: () => void }

type Slots = SlotsType<{
  default?: () => VNodeChild
  idle?: () => VNodeChild
  loading?: () => VNodeChild
  empty?: () => VNodeChild
  error?: (props: { error: unknown; retry: () => void; reason?: string }) => VNodeChild
}>

/** Renders one of idle, loading, failed, empty and loaded, in the same space. */
export const AsyncState: DefineSetupFnComponent<Props, Emits, Slots> =
  /* @__PURE__ */ defineComponent<Props, Emits, string, Slots>(
    (props, { slots, emit }) => {
      const showsContent = (): boolean => props.status === 'success' || !!props.hasData
      const region = useRegion(showsContent)
      const retry = (): void => emit('retry')

      function notice(): VNodeChild {
        const { status, label, error } = props
        if (status === 'error') {
          const text = props.errorText ?? `We could not load ${label ?? 'this'}.`
          const reason = serverReason(error)
          const lines = reason && props.errorText === undefined ? [text, reason] : [text]
          return h('div', { key: status, role: 'alert' }, [
            slots.error
              ? slots.error({ error, retry, reason })
              : failureNotice(lines, retry, props),
          ])
        }
        if (showsContent()) return null
        if (status === 'idle') return slots.idle?.()
        const text = props.loadingText ?? (label ? `Loading ${label}…` : 'Loading…')
        return h('div', { key: status, role: 'status' }, [slots.loading ? slots.loading() : text])
      }

      return () => {
        const slot = props.isEmpty && slots.empty ? slots.empty : slots.default
        const content = showsContent() && slot?.()
        return region(
          { 'aria-busy': props.status === 'loading', 'data-status': props.status },
          props.minHeight,
          [notice(), content],
        )
      }
    },
    {
      name: 'AsyncState',
      props: {
        status: { type: String, required: true },
        error: null,
        label: String,
        minHeight: [Number, String],
        hasData: Boolean,
        isEmpty: Boolean,
        loadingText: String,
        errorText: String,
        retryText: String,
      } as never,
      emits: ['retry'] as never,
    },
  )
