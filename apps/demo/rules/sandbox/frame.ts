/** The global object of a frame on our own origin. */
export type Frame = Window & typeof globalThis

/** Replaces members of a frame's objects, also those that cannot be assigned to. */
export function override(target: object, members: Record<string, unknown>): void {
  for (const [name, value] of Object.entries(members))
    Object.defineProperty(target, name, { value, configurable: true, writable: true })
}

/**
 * Starts the shop's own page in a frame, after `prepare` has had its window. The server lets nobody
 * frame its pages, so the HTML is written in, which only a page of the same origin can do.
 */
export function startPage(
  element: HTMLIFrameElement,
  { html, path }: { html: string; path: string },
  prepare: (frame: Frame) => void,
): Frame {
  const frame = element.contentWindow as Frame
  frame.document.open()
  frame.history.replaceState(null, '', path)
  prepare(frame)
  frame.document.write(html)
  frame.document.close()
  return frame
}
