/**
 * Wraps a listener so that its mistake is printed, and changes neither a call's result nor a
 * policy's state. Call the result with `?.()`, and no event is built when nobody listens.
 */
export function contain<Args extends unknown[]>(
  listener: ((...args: Args) => void) | undefined,
): ((...args: Args) => void) | undefined {
  return (
    listener &&
    ((...args) => {
      try {
        listener(...args)
      } catch (error) {
        console.error(error)
      }
    })
  )
}
