export interface DragHandlers {
  isDisabled: () => boolean
  onHover: (isOver: boolean) => void
  onDrop: (event: DragEvent) => void
}

function hasFiles(event: DragEvent): boolean {
  return !!event.dataTransfer?.types.includes('Files')
}

/** Follows files that are dragged over `zone`, until `signal` aborts. */
export function watchDrag(zone: HTMLElement, handlers: DragHandlers, signal: AbortSignal): void {
  const page = zone.ownerDocument
  // Entering a child fires before leaving its parent, so the set is empty only outside the zone.
  const entered = new Set<Node>()

  function end(): void {
    entered.clear()
    handlers.onHover(false)
  }

  function hover(event: DragEvent): void {
    if (!hasFiles(event)) return
    const isAllowed = !handlers.isDisabled()
    const node = event.target as Node
    event.preventDefault()
    event.dataTransfer!.dropEffect = isAllowed ? 'copy' : 'none'
    entered.add(node)
    // On the node itself, because events no longer reach the zone from a child that is removed.
    node.addEventListener('dragleave', leave, { signal })
    handlers.onHover(isAllowed)
  }

  function leave(event: Event): void {
    const next = (event as DragEvent).relatedTarget as Node | null
    entered.delete(event.target as Node)
    const candidates = next ? [next] : [...entered]
    if (!candidates.some((node) => zone.contains(node))) end()
  }

  function drop(event: DragEvent): void {
    // A zone inside this one may have taken the drop.
    if (!hasFiles(event) || event.defaultPrevented) return
    event.preventDefault()
    if (!handlers.isDisabled()) handlers.onDrop(event)
  }

  zone.addEventListener('dragenter', hover, { signal })
  zone.addEventListener('dragover', hover, { signal })
  zone.addEventListener('drop', drop, { signal })
  // Pointer and key events are held back during a drag, so either one proves that it is over.
  for (const type of ['drop', 'dragend', 'pointermove', 'keydown']) {
    page.addEventListener(type, end, { signal, capture: true })
  }
  signal.addEventListener('abort', end)
}

/** Keeps the browser from leaving the page to open a file that misses the zone. */
export function refuseStrayDrops(page: Document, signal: AbortSignal): void {
  function refuse(event: DragEvent): void {
    const target = event.target as Partial<HTMLInputElement>
    const isWanted = event.defaultPrevented || target.type === 'file' || target.isContentEditable
    if (isWanted || !hasFiles(event)) return
    event.preventDefault()
    event.dataTransfer!.dropEffect = 'none'
  }
  page.defaultView?.addEventListener('dragover', refuse, { signal })
}
