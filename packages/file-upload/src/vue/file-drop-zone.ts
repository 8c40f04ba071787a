import { defineComponent, h, shallowRef, type PropType, type SlotsType, type VNode } from 'vue'
import { acceptAttribute, type UploadRules } from '../validation/rules.ts'
import { useDropZone } from './use-drop-zone.ts'

/** An area for dropped and pasted files, with a labelled file input in it. */
export const FileDropZone = /* @__PURE__ */ defineComponent({
  name: 'FileDropZone',
  props: {
    /** Sets the input's `accept` and `multiple`. Files are checked by the queue, not here. */
    rules: Object as PropType<UploadRules>,
    /** The input's label. */
    label: { type: String, default: 'Choose files' },
    /** Makes the input pick a folder. */
    directory: Boolean,
    disabled: Boolean,
    /** Where a paste counts. */
    paste: { type: [String, Boolean] as PropType<'zone' | 'page' | false>, default: 'zone' },
  },
  emits: {
    files: (_files: File[]) => true,
    /** A dropped folder could not be read. */
    error: (_error: unknown) => true,
  },
  slots: Object as SlotsType<{ default?: (state: { isDragging: boolean }) => VNode[] }>,
  setup(props, { emit, slots }) {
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
})
