/** Calls a listener. Its mistake is printed, and changes nothing for the call or the session. */
export function notify<Args extends unknown[]>(
  listener: ((...args: Args) => unknown) | undefined,
  ...args: Args
): void {
  try {
    listener?.(...args)
  } catch (error) {
    console.error(error)
  }
}
