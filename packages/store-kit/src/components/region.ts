import { h, onBeforeUpdate, onUpdated, shallowRef, type VNode, type VNodeChild } from 'vue'

type Render = (
  attributes: Record<string, unknown>,
  minHeight: string | number | undefined,
  content: VNodeChild,
) => VNode

/**
 * The element around content that comes and goes. It keeps the height of the content while that is
 * away, and takes the focus when the focused element inside it is removed.
 */
export function useRegion(showsContent: () => boolean): Render {
  const root = shallowRef<HTMLElement>()
  let hadFocus = false
  let showedContent = false
  let contentHeight = 0

  onBeforeUpdate(() => {
    hadFocus = !!root.value?.contains(document.activeElement)
    if (showedContent && !showsContent()) contentHeight = root.value?.offsetHeight ?? 0
  })
  onUpdated(() => {
    if (hadFocus && document.activeElement === document.body)
      root.value?.focus({ preventScroll: true })
  })

  return (attributes, minHeight, content) => {
    showedContent = showsContent()
    const height = showedContent || !contentHeight ? minHeight : contentHeight
    const style = height
      ? { minHeight: typeof height === 'number' ? `${height}px` : height, boxSizing: 'border-box' }
      : undefined
    return h('div', { ref: root, tabindex: -1, ...(style && { style }), ...attributes }, [content])
  }
}

export function failureNotice(
  text: string | string[],
  retry: () => void,
  { label, retryText = 'Try again' }: { label?: string; retryText?: string },
): VNode[] {
  const name = label ? `${retryText}: ${label}` : retryText
  return [
    ...[text].flat().map((line) => h('p', line)),
    h('button', { type: 'button', 'aria-label': name, onClick: retry }, retryText),
  ]
}
