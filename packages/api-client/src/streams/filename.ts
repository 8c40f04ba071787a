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

/** Windows takes these for devices, whatever extension follows. */
const deviceName = /^(con|prn|aux|nul|conin\$|conout\$|(com|lpt)[\d¹²³]) *(\.|$)/i

/** The most bytes that common file systems allow in a name. */
const longestName = 255

/** Cuts the middle out of a name that is too long, so that its extension stays. */
function shorten(name: string): string {
  const encoder = new TextEncoder()
  const extension = /\.\w{1,16}$/.exec(name)?.[0] ?? ''
  const stem = name.slice(0, name.length - extension.length)
  const { read } = encoder.encodeInto(stem, new Uint8Array(longestName - extension.length))
  return stem.slice(0, read) + extension
}

/** A leading dot hides a file, and Windows drops a closing one. */
const trimDots = (name: string): string => /[^.\s](.*[^.\s])?/s.exec(name)?.[0] ?? ''

/** The last part of a path, without what Windows reads as a drive, a wildcard or a device. */
function safeName(name: string): string {
  const last = name.split(/[/\\]/).at(-1)!
  const plain = trimDots(last.replace(invisible, '').replace(/[:<>|?*]/g, '_'))
  return trimDots(shorten(deviceName.test(plain) ? `_${plain}` : plain))
}

/** The name for a file from `url`, whose Content-Disposition is `disposition`. */
export function filenameOf(disposition: string, url: string): string {
  const fromPath = (): string => safeName(unescapeUrl(new URL(url).pathname))
  return safeName(declaredName(disposition)) || fromPath() || 'download'
}
