import { fileTypeFromBlob, supportedExtensions } from 'file-type'
import { looksLikeText } from './looks-like-text.ts'
import { essenceOf, isTextFormat, typesOf } from './mime-types.ts'

const sampleSize = 4096
/** Telling one ZIP-based format from another can mean a scan of the archive. It ends here. */
const zipScanLimit = 1024 * 1024

const zipBased =
  /^(zip|(do|xl|p[op])[cstp][xm]|o[dt][tspg]|epub|jar|apk|xpi|3mf|vsdx|key|numbers|pages)$/

/** Extensions, and what else their files are rightly detected as. */
const relatives: [extension: RegExp, detected: RegExp][] = [
  [/^zip$/, zipBased],
  // The old Office formats share one container, which also wraps a password-protected new one.
  [/^(doc|xls|ppt)[xm]?$/, /^cfb$/],
  [/^doc$/, /^rtf$/],
  [/^(tiff?|dng|nef|arw|cr2)$/, /^(tif|dng|nef|arw|cr2)$/],
  [/^(mp4|m4[abpv]|mov|3g[p2])$/, /^(mp4|m4[abpv]|mov|3g[p2]|f4[abpv])$/],
  [/^(og[agvx]|opus)$/, /^(og[agvxm]|opus|spx)$/],
  [/^(mkv|webm)$/, /^(mkv|webm)$/],
  [/^(jar|apk|xpi|epub|key|numbers|pages)$/, /^(zip|jar)$/],
  [/^a?png$/, /^a?png$/],
  // A name for anything, which the detector happens to use for one format.
  [/^dat$/, /./],
]

/** Whether a file's bytes can be what its extension says. */
export async function contentMatches(file: Blob, extension: string): Promise<boolean> {
  const sample = new Uint8Array(await file.slice(0, sampleSize).arrayBuffer())
  const start = String.fromCharCode(...sample.subarray(0, 1024))
  // Signatures are no help with text: a table that starts with "BMI" has the one of a bitmap.
  const isText = looksLikeText(sample) && !start.startsWith('%PDF-')
  if (isTextFormat(extension)) return isText

  const isListed = typesOf(extension).length > 0
  // An unlisted extension may have a text form too, as STL and PGP do.
  if (!isListed && (isText || !supportedExtensions.has(extension))) return true

  const isCut = start.startsWith('PK') && file.size > zipScanLimit
  const detected = await fileTypeFromBlob(isCut ? file.slice(0, zipScanLimit) : file)
  // Readers accept a PDF whose header is anywhere in the first 1,024 bytes.
  if (!detected) return !isListed || (extension === 'pdf' && start.includes('%PDF-'))
  return (
    detected.ext === extension ||
    typesOf(extension).includes(essenceOf(detected.mime)) ||
    relatives.some(([named, found]) => named.test(extension) && found.test(detected.ext)) ||
    (isCut && detected.ext === 'zip' && zipBased.test(extension))
  )
}
