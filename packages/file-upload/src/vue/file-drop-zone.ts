import {
  defineComponent,
  h,
  shallowRef,
  type DefineSetupFnComponent,
  type PropType,
  type SlotsType,
  type VNode,
} from 'vue'
import { acceptAttribute, type UploadRules } from '../validation/rules.ts'
import { useDropZone } from './use-drop-zone.ts'

interface Props {
  /** Sets the input's `accept` and `multiple`. Files are checked by the queue, not here. */
  rules?: UploadRules
  /** The input's label. Default: `'Choose files'`. */
  label?: string
  /** Makes the input pick a folder. */
  directory?: boolean
  disabled?: boolean
  /** Where a paste counts. Default: `'zone'`. */
  paste?: 'zone' | 'page' | false
}

type Emits = {
  files: (files: File[]) => void
  /** A dropped folder could not be read. */
  error: (error: unknown) => void
}

type Slots = SlotsType<{ default?: (state: { isDragging: boolean }) => VNode[] }>

/** An area for dropped and pasted files, with a labelled file input in it. */
export const FileDropZone: DefineSetupFnComponent<Props, Emits, Slots> =
  /* @__PURE__ */ defineComponent<Props, Emits, string, Slots>(
    (props, { emit, slots }) => {
      const zone = shallowRef<HTMLElement>()
      const { isDragging, onChange } = useDropZone(zone, {
        onFiles: (files) => emit('files', files),
        onError: (error) => emit('error', error),
        disabled: () => props.disabled,
        paste: () => props.paste,
      })

      return () =>
        h(
          'div',
          {
            ref: zone,
            class: 'seawall-drop-zone',
            'data-dragging': isDragging.value ? '' : undefined,
            'data-disabled': props.disabled ? '' : undefined,
          },
          [
            slots.default?.({ isDragging: isDragging.value }) ?? h('p', 'Drop files here'),
            h('label', { class: 'seawall-drop-zone-label' }, [
              h('span', props.label),
              h('input', {
                type: 'file',
                accept: (props.rules && acceptAttribute(props.rules)) || undefined,
                multiple: props.rules?.maxFiles !== 1,
                webkitdirectory: props.directory || undefined,
                disabled: props.disabled,
                onChange,
              }),
            ]),
          ],
        )
    },
    {
      name: 'FileDropZone',
      props: {
        rules: Object,
        label: { type: String, default: 'Choose files' },
        directory: Boolean,
        disabled: Boolean,
        paste: { type: [String, Boolean] as PropType<Props['paste']>, default: 'zone' },
      },
      emits: ['files', 'error'],
    },
  )
