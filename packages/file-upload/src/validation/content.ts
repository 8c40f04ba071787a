import { fileTypeFromBlob, supportedExtensions } from 'file-type'
import { looksLikeText } from './looks-like-text.ts'
import { essenceOf, isSameFormat, isTextFormat, typeOf } from './mime-types.ts'

export interface Format {
  ext: string
  mime: string
}

export type Finding = { matches: true } | { matches: false; detected?: Format }

const sampleSize = 4096
/** Readers accept a PDF whose header is anywhere in this many bytes. */
const pdfHeaderLimit = 1024
/** Telling one ZIP-based format from another can mean a scan of the archive. It ends here. */
const zipScanLimit = 1024 * 1024

const list = (extensions: string): string[] => extensions.split(' ')

const office = list('docx docm dotx dotm xlsx xlsm xltx xltm pptx pptm potx potm ppsx ppsm')
const openDocument = list('odt ods odp odg ott ots otp otg')
const bundles = list('jar apk xpi epub key numbers pages')
const zipBased = ['zip', '3mf', 'vsdx', ...office, ...openDocument, ...bundles]
const tiffBased = list('tif tiff dng nef arw cr2')
const mp4Based = list('mp4 m4a m4b m4p m4v mov 3gp 3g2 f4a f4b f4p f4v')
const oggBased = list('ogg oga ogv ogx ogm opus spx')
const matroska = list('mkv webm weba')

/** Extensions, and what else their files are rightly detected as. */
const relatives: [extensions: string[], detected: string[]][] = [
  [['zip'], zipBased],
  [bundles, ['zip', 'jar']],
  // The old Office formats share one container, which also wraps a password-protected new one.
  [['doc', 'xls', 'ppt', ...office], ['cfb']],
  [['doc'], ['rtf']],
  [tiffBased, tiffBased],
  [mp4Based, mp4Based],
  [oggBased, oggBased],
  [matroska, matroska],
  [
    ['png', 'apng'],
    ['png', 'apng'],
  ],
]

/** Whether a file's bytes can be what its extension says, and if not, what they are. */
export async function examine(file: Blob, extension: string): Promise<Finding> {
  // A name for anything, which the detector happens to use for one format.
  if (extension === 'dat') return { matches: true }
  const sample = new Uint8Array(await file.slice(0, sampleSize).arrayBuffer())
  const start = String.fromCharCode(...sample.subarray(0, pdfHeaderLimit))
  // Signatures are no help with text: a table that starts with "BMI" has the one of a bitmap.
  const isText = looksLikeText(sample) && !start.startsWith('%PDF-')
  const isListed = typeOf(extension) !== undefined
  // An unlisted extension may have a text form too, as STL and PGP do.
  if (isText && (isTextFormat(extension) || !isListed)) return { matches: true }
  if (!isListed && !supportedExtensions.has(extension)) return { matches: true }

  const isCut = start.startsWith('PK') && file.size > zipScanLimit
  const detected = await fileTypeFromBlob(isCut ? file.slice(0, zipScanLimit) : file)
  if (!detected) {
    const isLatePdf = extension === 'pdf' && start.includes('%PDF-')
    if (!isListed || isLatePdf) return { matches: true }
    return { matches: false, detected: isText ? textFormatOf(start) : undefined }
  }
  const mayBeInRest = isCut && detected.ext === 'zip' && zipBased.includes(extension)
  return mayBeInRest || fits(detected, extension) ? { matches: true } : { matches: false, detected }
}

function fits({ ext, mime }: Format, extension: string): boolean {
  return (
    isSameFormat(ext, extension) ||
    typeOf(extension) === essenceOf(mime) ||
    relatives.some(([named, found]) => named.includes(extension) && found.includes(ext))
  )
}

/** A download that failed is often an error page under the name of the file. */
function textFormatOf(start: string): Format {
  const isPage = /<(!doctype html|html|script)/i.test(start)
  return isPage ? { ext: 'html', mime: 'text/html' } : { ext: 'txt', mime: 'text/plain' }
}
