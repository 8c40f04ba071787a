import {
  defineComponent,
  h,
  onBeforeUpdate,
  onUpdated,
  shallowRef,
  type DefineSetupFnComponent,
  type PropType,
  type SlotsType,
  type VNode,
  type VNodeChild,
} from 'vue'
import type { UploadItem } from '../queue/types.ts'
import {
  actionsByStatus,
  defaultLabels,
  errorText,
  statusText,
  type UploadAction,
  type UploadLabels,
} from './labels.ts'
import { usePreview } from './use-preview.ts'

const listener = Function as PropType<Listener>
/** Inline, so that it holds without the style sheet. */
const visuallyHidden = {
  position: 'absolute',
  width: '1px',
  height: '1px',
  overflow: 'hidden',
  clipPath: 'inset(50%)',
  whiteSpace: 'nowrap',
} as const

type ItemSlot = (scope: { item: UploadItem }) => VNode[]

function bar(label: string, percent: number | undefined): VNode[] {
  const isKnown = Number.isFinite(percent)
  const value = Math.min(Math.max(Math.floor(percent!), 0), 100)
  return [
    // The key replaces the element, because Vue cannot unset `value` on a progress bar.
    h('progress', { key: `${isKnown}`, max: 100, 'aria-label': label, ...(isKnown && { value }) }),
    h('span', { class: 'seawall-upload-percent', 'aria-hidden': true }, isKnown ? `${value}%` : ''),
  ]
}

type Listener = (id: string) => void

interface Props {
  item?: UploadItem
  /** Without it, and without an item, the bar is indeterminate. */
  percent?: number
  /** The accessible name of a bar that has no item. Default: `'Upload progress'`. */
  label?: string
  labels?: Partial<UploadLabels>
  /** Shows a thumbnail of an image. */
  preview?: boolean
  // Props and not emits, so that a button appears only when something listens to it.
  onPause?: Listener
  onResume?: Listener
  onRetry?: Listener
  onCancel?: Listener
  onRemove?: Listener
}

type Emits = Record<never, never>

type Slots = SlotsType<{ status?: ItemSlot; error?: ItemSlot; actions?: ItemSlot }>

/** One file's name, bar, status and buttons. Given `percent` and no `item`, the bar alone. */
export const UploadProgress: DefineSetupFnComponent<Props, Emits, Slots> =
  /* @__PURE__ */ defineComponent<Props, Emits, string, Slots>(
    (props, { slots }) => {
      const root = shallowRef<HTMLElement>()
      const previewUrl = usePreview(() =>
        props.preview && props.item?.status !== 'refused' ? props.item?.file : undefined,
      )

      // When the button that has focus goes away, focus stays on its file.
      let hadFocus = false
      const hasFocus = (): boolean => !!root.value?.contains(document.activeElement)
      onBeforeUpdate(() => (hadFocus = hasFocus()))
      onUpdated(() => {
        if (hadFocus && !hasFocus()) root.value?.focus()
      })

      function button(item: UploadItem, labels: UploadLabels, action?: UploadAction): VNodeChild {
        const { onPause: pause, onResume: resume, onRetry: retry } = props
        const { onCancel: cancel, onRemove: remove } = props
        const act = action && { pause, resume, retry, cancel, remove }[action]
        if (!act) return null
        const name = `${labels[action]}: ${item.name}`
        const onClick = (): void => act(item.id)
        return h('button', { type: 'button', 'aria-label': name, onClick }, labels[action])
      }

      function row(item: UploadItem): VNodeChild[] {
        const labels = { ...defaultLabels, ...props.labels }
        const error = errorText(item)
        return [
          previewUrl.value ? h('img', { src: previewUrl.value, alt: '', loading: 'lazy' }) : null,
          // `bdi` keeps direction marks in a name from reordering the text around it.
          h('bdi', { class: 'seawall-upload-name' }, item.name),
          bar(item.name, item.percent),
          h('span', { class: 'seawall-upload-status', role: 'status' }, [
            h('span', { style: visuallyHidden }, `${item.name}: `),
            slots.status?.({ item }) ?? [
              statusText(item, labels),
              item.duplicateOf ? ` (${labels.duplicate})` : null,
            ],
          ]),
          h(
            'span',
            { class: 'seawall-upload-actions' },
            slots.actions?.({ item }) ??
              actionsByStatus[item.status].map((action) => button(item, labels, action)),
          ),
          error === undefined
            ? null
            : h(
                'p',
                { class: 'seawall-upload-error', role: 'alert' },
                slots.error?.({ item }) ?? error,
              ),
        ]
      }

      return () => {
        const { item, label = 'Upload progress' } = props
        if (!item) return h('div', { class: 'seawall-upload' }, bar(label, props.percent))
        const group = { role: 'group', 'aria-label': item.name, tabindex: -1 }
        const state = { class: 'seawall-upload', 'data-status': item.status }
        return h('div', { ref: root, ...group, ...state }, row(item))
      }
    },
    {
      name: 'UploadProgress',
      props: {
        item: Object,
        percent: Number,
        label: String,
        labels: Object,
        preview: Boolean,
        onPause: listener,
        onResume: listener,
        onRetry: listener,
        onCancel: listener,
        onRemove: listener,
      },
    },
  )
