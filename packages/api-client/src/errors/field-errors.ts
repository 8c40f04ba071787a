import { firstText, isObject, isString, type Json } from '../shape.ts'

/** What lies beyond these is left out. The whole body is still the error's `data`. */
const deepest = 32
const longestPath = 500
const mostMessages = 10_000

/** The keys under which servers report on a record as a whole. */
const wholeRecordKeys = ['non_field_errors', 'base', '__all__']

/** Where FastAPI says that a field came from. */
const requestParts = ['body', 'query', 'path', 'header']

/** The members that hold the words of an issue, and the ones that name its field, best first. */
const messageKeys = [
  'detail',
  'msg',
  'message',
  'defaultMessage',
  'errorMessage',
  'description',
  'reason',
  'title',
  'code',
]
const fieldKeys = ['field', 'param', 'path', 'propertyName', 'name']

/** JSON:API points into its own envelope. */
function fromPointer(pointer: string): string {
  const parts = pointer.replace(/^#?\/(data\/(attributes|relationships)\/)?/, '').split('/')
  return parts.map((part) => part.replaceAll('~1', '/').replaceAll('~0', '~')).join('.')
}

/** Turns a JSON pointer, a JSONPath, a list of keys or bracket notation into `lines.0.qty`. */
function dotted(field: unknown): string {
  if (Array.isArray(field)) return field.filter((part) => !isObject(part)).join('.')
  if (!isString(field) || field === '$') return ''
  if (/^#?\//.test(field)) return fromPointer(field)
  return field.replace(/\[([^[\]]*)\]/g, '.$1').replace(/^\$?\./, '')
}

function fieldOf(issue: Json): string {
  if (issue.loc) {
    const parts = dotted(issue.loc).split('.')
    return parts.slice(requestParts.includes(parts[0]!) ? 1 : 0).join('.')
  }
  const source = isObject(issue.source) ? issue.source : issue
  const names = [source.pointer, source.parameter, ...fieldKeys.map((key) => issue[key])]
  return dotted(names.find((name) => name != null))
}

function withoutWholeRecordKey(path: string): string {
  const parts = path.split('.')
  return wholeRecordKeys.includes(parts.at(-1)!) ? parts.slice(0, -1).join('.') : path
}

/**
 * Gathers messages by field from lists of issues and from trees keyed by field, in any mix.
 * Messages that belong to no field are under `''`. With `listsOnly`, a string outside a list is
 * no message: in a body that does not say where its errors are, it may be an echo of the request.
 */
export function collectMessages(sources: unknown[], listsOnly: boolean): Map<string, string[]> {
  const found = new Map<string, string[]>()
  let count = 0

  function add(path: string, text: string): void {
    if (path.length > longestPath || ++count > mostMessages) return
    const field = withoutWholeRecordKey(path)
    if (!found.has(field)) found.set(field, [])
    found.get(field)!.push(text)
  }

  function visit(node: unknown, path: string, depth: number, index?: number): void {
    if (isString(node) && (!listsOnly || index !== undefined)) return add(path, node)
    if (!isObject(node) || depth > deepest || path.length > longestPath || count > mostMessages)
      return
    if (Array.isArray(node)) return node.forEach((item, at) => visit(item, path, depth + 1, at))
    // Outside a list, `title` and `description` are more likely the names of a form's fields.
    const text =
      index === undefined
        ? path && firstText(node.message, node.msg)
        : firstText(...messageKeys.map((key) => node[key]))
    if (text) return add(path || fieldOf(node), text)
    for (const key in node) {
      const child = [path, index, dotted(key)].filter((part) => part || part === 0).join('.')
      visit(node[key], child, depth + 1)
    }
  }

  for (const source of sources) visit(source, '', 0)
  return found
}
