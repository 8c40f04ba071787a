import type { Bytes } from '../source.ts'

/** Made at the first use, because jsdom has no TextDecoder. It keeps nothing between uses. */
let strictUtf8: TextDecoder | undefined

/** A byte-order mark wins over the declared charset. */
function charsetOf(bytes: Bytes, contentType: string): string {
  const first = bytes[0]
  const second = bytes[1]
  if (first === 0xef && second === 0xbb) return 'utf-8'
  if (first === 0xff && second === 0xfe) return 'utf-16le'
  if (first === 0xfe && second === 0xff) return 'utf-16be'
  const declared = /charset="?([\w-]+)/.exec(contentType)?.[1] ?? 'utf-8'
  return declared === 'utf-16' && first === 0 ? 'utf-16be' : declared
}

function decoderFor(charset: string, fatal: boolean): TextDecoder {
  if (fatal && charset === 'utf-8') return (strictUtf8 ??= new TextDecoder(charset, { fatal }))
  try {
    return new TextDecoder(charset, { fatal })
  } catch {
    // A charset that nobody knows, such as `binary`.
    return new TextDecoder('utf-8', { fatal })
  }
}

/** With `fatal`, gives nothing for bytes that do not fit. `contentType` is in lower case. */
export function toText(bytes: Bytes, contentType: string, fatal: boolean): string | undefined {
  const decoder = decoderFor(charsetOf(bytes, contentType), fatal)
  try {
    return decoder.decode(bytes)
  } catch {
    return undefined
  }
}
