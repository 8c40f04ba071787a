const office = 'application/vnd.openxmlformats-officedocument'
const openDocument = 'application/vnd.oasis.opendocument'

/** Extensions, their registered type, and the other names that real systems report for it. */
const formats = [
  ['jpg jpeg jpe jfif', 'image/jpeg image/jpg image/pjpeg'],
  ['png', 'image/png image/apng'],
  ['gif', 'image/gif'],
  ['webp', 'image/webp'],
  ['avif', 'image/avif'],
  ['heic heif', 'image/heic image/heif image/heic-sequence image/heif-sequence'],
  ['bmp', 'image/bmp image/ms-bmp'],
  ['tif tiff', 'image/tiff image/tif'],
  ['svg', 'image/svg+xml'],
  ['pdf', 'application/pdf application/acrobat'],
  ['doc', 'application/msword application/vnd.ms-word'],
  ['xls', 'application/vnd.ms-excel application/msexcel'],
  ['ppt', 'application/vnd.ms-powerpoint'],
  ['docx', `${office}.wordprocessingml.document`],
  ['xlsx', `${office}.spreadsheetml.sheet`],
  ['pptx', `${office}.presentationml.presentation`],
  ['odt', `${openDocument}.text`],
  ['ods', `${openDocument}.spreadsheet`],
  ['txt', 'text/plain'],
  ['csv', 'text/csv application/csv text/comma-separated-values'],
  ['tsv', 'text/tab-separated-values text/tsv'],
  ['md', 'text/markdown'],
  ['json', 'application/json text/json'],
  ['xml', 'application/xml text/xml'],
  ['html htm', 'text/html'],
  ['zip', 'application/zip application/zip-compressed multipart/zip'],
  ['gz tgz', 'application/gzip application/compressed application/compressed-tar'],
  ['mp3', 'audio/mpeg audio/mp3'],
  ['wav', 'audio/wav audio/wave audio/vnd.wave'],
  ['m4a', 'audio/mp4 audio/m4a audio/mpeg'],
  ['mp4', 'video/mp4 audio/mp4 application/mp4'],
  ['mov', 'video/quicktime'],
  ['webm', 'video/webm audio/webm'],
] as const

const typesByExtension = /* @__PURE__ */ indexFormats()

function indexFormats(): Map<string, string[]> {
  return new Map(
    formats.flatMap(([extensions, types]) =>
      extensions.split(' ').map((extension) => [extension, types.split(' ')]),
    ),
  )
}

/** The types of an extension, the registered one first. Empty for one that is not listed. */
export function typesOf(extension: string): string[] {
  return typesByExtension.get(extension) ?? []
}

export function isListedType(type: string): boolean {
  return formats.some(([, types]) => types.split(' ').includes(type))
}

/** Drops parameters, capitals and the `x-` prefix, which systems add or omit as they please. */
export function essenceOf(type: string): string {
  return type.split(';')[0]!.trim().toLowerCase().replace('/x-', '/')
}

export function isTextFormat(extension: string): boolean {
  return typesOf(extension).some((type) => /^text\/|\+xml$/.test(type))
}

/**
 * Whether a reported type says nothing against the extension: it is blank, or names the container
 * or the program that opens the file (Windows calls a CSV file an Excel sheet).
 */
export function isVagueType(type: string, extension: string): boolean {
  if (/^$|\/(octet-stream|unknown|(force-)?download)$/.test(type)) return true
  if (isTextFormat(extension)) return /^text\/plain$|excel$|\/xml$/.test(type)
  return (
    /^(docx|xlsx|pptx|od[ts])$/.test(extension) && /\/zip|ms-?(word|excel|power)|wps/.test(type)
  )
}
