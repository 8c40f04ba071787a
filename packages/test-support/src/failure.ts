/** The error of a call that must fail. */
export function failure(call: Promise<unknown>): Promise<unknown> {
  return call.then(
    (value) => Promise.reject(new Error(`The call resolved with ${JSON.stringify(value)}`)),
    (error: unknown) => error,
  )
}
