import { DEFAULT_MIME_TYPES } from 'file-selector'
import table from './mime-table.json' with { type: 'json' }

/** What systems report for these, where mime-db has nothing or tells apart what they do not. */
const unlisted = {
  tgz: 'application/gzip',
  jfif: 'image/jpeg',
  pjp: 'image/jpeg',
  pjpeg: 'image/jpeg',
  mod: 'video/mpeg',
  heic: 'image/heic',
  heif: 'image/heic',
}

/** What else rules call a format, mostly names that no registry has. */
const nicknames = {
  bmp: 'image/ms-bmp',
  csv: 'application/csv text/comma-separated-values',
  doc: 'application/vnd.ms-word',
  gz: 'application/compressed application/compressed-tar',
  heic: 'image/heif image/heic-sequence image/heif-sequence',
  jpg: 'image/jpg image/pjpeg',
  json: 'text/json',
  m4a: 'audio/mpeg',
  mp4: 'audio/mp4 application/mp4',
  pdf: 'application/acrobat',
  png: 'image/apng',
  rar: 'application/rar-compressed',
  rtf: 'application/rtf',
  tif: 'image/tif',
  wav: 'audio/wave audio/vnd.wave',
  webm: 'audio/webm',
  xls: 'application/msexcel',
  xml: 'text/xml',
  zip: 'application/zip-compressed multipart/zip',
}

let index: Map<string, string> | undefined

/** Built at its first use, so that an app which validates nothing bundles none of it. */
function typesByExtension(): Map<string, string> {
  index ??= new Map(
    [...DEFAULT_MIME_TYPES, ...Object.entries({ ...table.types, ...unlisted })].map(
      ([extension, type]) => [extension, essenceOf(type)],
    ),
  )
  return index
}

/** The type of a common format. */
export function typeOf(extension: string): string | undefined {
  return typesByExtension().get(extension)
}

/** `typeOf`, and the types that systems make up from the extension, such as `image/jpg`. */
export function typesOf(extension: string): string[] {
  const type = typeOf(extension)
  if (type) return [type, `${familyOf(type)}/${extension}`]
  const madeUp = keysListing(table.families, extension).map((family) => `${family}/${extension}`)
  return [...rareTypesOf(extension), ...madeUp]
}

export function isNickname(type: string, extension: string): boolean {
  return keysListing(nicknames, type).some((named) => isSameFormat(named, extension))
}

/** The types of a program, or of a format that borrows a common one's, as a template does. */
function rareTypesOf(extension: string): string[] {
  return keysListing(table.rare, extension).map(essenceOf)
}

function keysListing(lists: Record<string, string>, word: string): string[] {
  return Object.keys(lists).filter((key) => lists[key]!.split(' ').includes(word))
}

/** Whether both name one format, as `jpg` and `jpeg` do. */
export function isSameFormat(extension: string, other: string): boolean {
  const type = typeOf(extension)
  return extension === other || (type !== undefined && type === typeOf(other))
}

/** The extensions in wide use for this one's format. */
export function usualSpellings(extension: string): string[] {
  return [...DEFAULT_MIME_TYPES.keys()].filter((other) => isSameFormat(extension, other))
}

/** Drops parameters, capitals and the `x-` prefix, which systems add or omit as they please. */
export function essenceOf(type: string): string {
  return type.split(';')[0]!.trim().toLowerCase().replace('/x-', '/')
}

export function familyOf(type: string): string {
  return type.split('/')[0]!
}

/** The family, with sound and video as one, since their containers hold either. */
export function kindOf(type: string): string {
  return familyOf(type).replace('audio', 'video')
}

export function isTextFormat(extension: string): boolean {
  return /^text\/|xml$|json$|javascript$/.test(typeOf(extension) ?? '')
}

const officeFormats = ['docx', 'xlsx', 'pptx', 'odt', 'ods', 'odp', 'epub']

/** The types of the container, or of the program that opens it: Windows calls a CSV file a sheet. */
function standInsFor(extension: string): (string | undefined)[] {
  if (isTextFormat(extension)) return ['txt', 'csv', 'xls', 'xml'].map(typeOf)
  if (extension === 'rtf') return [typeOf('doc')]
  return officeFormats.includes(extension) ? ['zip', 'doc', 'xls', 'ppt'].map(typeOf) : []
}

function isKnownType(type: string): boolean {
  return [...typesByExtension().values(), ...Object.keys(table.rare).map(essenceOf)].includes(type)
}

/**
 * Whether a reported type speaks against the extension. Any installed program may register a type
 * of its own, such as `application/haansoftdocx`, so only what is known to be another format does.
 */
export function contradicts(reported: string, extension: string): boolean {
  const own = typesOf(extension)
  if (own.includes(reported) || standInsFor(extension).includes(reported)) return false
  const isOwnKind = own.some((type) => kindOf(type) === kindOf(reported))
  // Otherwise only its family is known, or nothing.
  const isExact = typeOf(extension) !== undefined || rareTypesOf(extension).length > 0
  if (isKnownType(reported)) return !isOwnKind || (isExact && kindOf(reported) !== 'video')
  const namesKind = Object.hasOwn(table.families, familyOf(reported))
  const isText = familyOf(reported) === 'text' && isTextFormat(extension)
  return isExact && namesKind && !isOwnKind && !isText
}
