import { shallowRef, toValue, watch, type MaybeRefOrGetter, type Ref } from 'vue'
import { isTextForField } from './pasted-text.ts'
import { readFiles } from './read-files.ts'
import { refuseStrayDrops, watchDrag } from './watch-drag.ts'

export interface DropZoneOptions {
  /** Gets the files of each drop, paste or pick. Folders are opened, and their junk is skipped. */
  onFiles: (files: File[]) => void
  /**
   * Called when a dropped folder cannot be read.
   * @default reportError
   */
  onError?: (error: unknown) => void
  /** @default false */
  disabled?: MaybeRefOrGetter<boolean | undefined>
  /**
   * Where a paste counts: while focus is in the `zone`, anywhere on the `page`, or nowhere.
   * @default 'zone'
   */
  paste?: MaybeRefOrGetter<'zone' | 'page' | false | undefined>
}

export interface UseDropZone {
  /** Whether files are being dragged over the zone. */
  isDragging: Readonly<Ref<boolean>>
  /** The `change` listener for the file input beside the zone. */
  onChange: (event: Event) => void
}

/** Makes an element take dropped and pasted files, for as long as the component lives. */
export function useDropZone(
  target: MaybeRefOrGetter<HTMLElement | null | undefined>,
  options: DropZoneOptions,
): UseDropZone {
  const { onFiles, onError = (error) => reportError(error) } = options
  const isDragging = shallowRef(false)
  const isDisabled = (): boolean => !!toValue(options.disabled)

  function take(event: Event, signal?: AbortSignal): void {
    readFiles(event).then((files) => {
      if (files.length && !signal?.aborted) onFiles(files)
    }, onError)
  }

  function listen(zone: HTMLElement, signal: AbortSignal): void {
    const page = zone.ownerDocument
    const onHover = (isOver: boolean): void => {
      isDragging.value = isOver
    }
    watchDrag(zone, { isDisabled, onHover, onDrop: (event) => take(event, signal) }, signal)
    refuseStrayDrops(page, signal)

    // A paste goes to the selection or the body, and not to the control that has focus.
    function onPaste(event: ClipboardEvent): void {
      const where = toValue(options.paste) ?? 'zone'
      const isInZone = zone.matches(':focus-within') || event.composedPath().includes(zone)
      if (!where || (where === 'zone' && !isInZone) || isDisabled()) return
      const clipboard = event.clipboardData
      if (event.defaultPrevented || !clipboard?.files.length) return
      if (isTextForField(event, clipboard)) return
      event.preventDefault()
      take(event, signal)
    }
    page.addEventListener('paste', onPaste, { signal })
  }

  watch(
    () => toValue(target),
    (zone, _previous, onCleanup) => {
      if (!zone) return
      const controller = new AbortController()
      onCleanup(() => controller.abort())
      listen(zone, controller.signal)
    },
    { immediate: true, flush: 'sync' },
  )

  return {
    isDragging,
    onChange(event) {
      take(event)
      // An input that keeps its value stays silent when the same file is picked again.
      const input = event.target as HTMLInputElement
      input.value = ''
    },
  }
}
