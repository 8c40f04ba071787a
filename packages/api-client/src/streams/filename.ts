import { parse } from 'content-disposition'
import { escapeHighBytes, unescapeUrl } from '../request/escapes.ts'

/** Control characters, and the ones that turn text around to disguise an extension. */
const invisible = /[\p{Cc}\p{Bidi_Control}]/gu

/** Browsers read a plain `filename` as UTF-8 where it can be, whether its bytes are raw or escaped. */
function asUtf8(name: string): string {
  const escaped = escapeHighBytes(name)
  const decoded = unescapeUrl(escaped)
  return decoded === escaped ? name : decoded
}

function declaredName(disposition: string): string {
  // Some servers leave the type out, and begin with the name.
  const { parameters } = parse(`attachment; ${disposition}`)
  const name = parameters.filename ?? ''
  return parameters['filename*'] ? name : asUtf8(name)
}

/** The last part of a path. A colon would name a drive on Windows, and a leading dot hides a file. */
function safeName(name: string): string {
  const last = name.split(/[/\\]/).at(-1)!
  return last
    .replace(invisible, '')
    .replaceAll(':', '_')
    .replace(/^[.\s]+/, '')
    .trimEnd()
}

/** The name for a file from `url`, whose Content-Disposition is `disposition`. */
export function filenameOf(disposition: string, url: string): string {
  const fromPath = (): string => safeName(unescapeUrl(new URL(url).pathname))
  return safeName(declaredName(disposition)) || fromPath() || 'download'
}
