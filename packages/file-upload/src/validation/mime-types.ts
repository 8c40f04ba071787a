import { DEFAULT_MIME_TYPES } from 'file-selector'
import table from './mime-table.json' with { type: 'json' }

/** What systems report for these, where mime-db has nothing or tells apart what they do not. */
const unlisted = {
  tgz: 'application/gzip',
  jfif: 'image/jpeg',
  heic: 'image/heic',
  heif: 'image/heic',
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

/** `typeOf`, its aliases, and the types that systems make up from the extension, such as `image/jpg`. */
export function typesOf(extension: string): string[] {
  const type = typeOf(extension)
  const aliases: Partial<Record<string, string>> = table.aliases
  if (type) return [type, `${familyOf(type)}/${extension}`, ...listOfTypes(aliases[extension])]
  return Object.entries(table.families)
    .filter(([, extensions]) => extensions.split(' ').includes(extension))
    .map(([family]) => `${family}/${extension}`)
}

function listOfTypes(text: string | undefined): string[] {
  return text?.split(' ').map(essenceOf) ?? []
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

/** The same, with sound and video as one, since their containers hold either. */
export function kindOf(type: string): string {
  return familyOf(type).replace('audio', 'video')
}

export function isTextFormat(extension: string): boolean {
  return /^text\/|xml$|json$|javascript$/.test(typeOf(extension) ?? '')
}

const officeFormats = ['docx', 'xlsx', 'pptx', 'odt', 'ods', 'odp', 'epub']

/** The types of the container, or of the program that opens it: Windows calls a CSV file a sheet. */
function standInsFor(extension: string): (string | undefined)[] {
  if (isTextFormat(extension)) return ['txt', 'xls', 'xml'].map(typeOf)
  return officeFormats.includes(extension) ? ['zip', 'doc', 'xls', 'ppt'].map(typeOf) : []
}

function isKnownType(type: string): boolean {
  return [...typesByExtension().values(), ...listOfTypes(table.programs)].includes(type)
}

/**
 * Whether a reported type speaks against the extension. Any installed program may register a type
 * of its own, such as `application/haansoftdocx`, so only what is known to be another format does.
 */
export function contradicts(reported: string, extension: string): boolean {
  const own = typesOf(extension)
  if (own.includes(reported) || standInsFor(extension).includes(reported)) return false
  const isOwnKind = own.some((type) => kindOf(type) === kindOf(reported))
  if (isKnownType(reported)) {
    const hasOneType = typeOf(extension) !== undefined && kindOf(reported) !== 'video'
    return hasOneType || !isOwnKind
  }
  const namesKind = Object.hasOwn(table.families, familyOf(reported))
  const isText = familyOf(reported) === 'text' && isTextFormat(extension)
  return namesKind && own.length > 0 && !isOwnKind && !isText
}
