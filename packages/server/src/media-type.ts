export const multipartForm = 'multipart/form-data'
export const urlEncodedForm = 'application/x-www-form-urlencoded'

/** The Content-Type in lower case, without its parameters. */
export function mediaTypeOf(headers: Headers): string {
  return (headers.get('content-type') ?? '').split(';')[0]!.trim().toLowerCase()
}
