import { firstText, isObject, isString, type Json } from '../shape.ts'

const deepest = 32

/** The keys under which servers report on a record as a whole. */
const wholeRecord = /(^|\.)(non_field_errors|base|__all__)$/

/** Turns a JSON pointer, a list of keys or bracket notation into `lines.0.qty`. */
function dotted(field: unknown): string {
  if (Array.isArray(field)) return field.filter((part) => !isObject(part)).join('.')
  if (!isString(field)) return ''
  return /^#?\//.test(field)
    ? field
        .replace(/^#?\/(data\/(attributes|relationships)\/)?/, '')
        .replace(/\/|~[01]/g, (part) => ({ '~0': '~', '~1': '/' })[part] ?? '.')
    : field.replace(/\[(.*?)\]/g, '.$1').replace(/^\$?\.|^\$$/, '')
}

function fieldOf(issue: Json): string {
  const source = isObject(issue.source) ? issue.source : issue
  return issue.loc
    ? dotted(issue.loc).replace(/^(body|query|path|header)(\.|$)/, '')
    : dotted(
        source.pointer ??
          source.parameter ??
          issue.field ??
          issue.param ??
          issue.path ??
          issue.name,
      )
}

/**
 * Gathers messages by field from lists of issues and from trees keyed by field, in any mix.
 * Messages that belong to no field are under `''`. With `listsOnly`, a string outside a list is
 * no message: in a body that does not say where its errors are, it may be an echo of the request.
 */
export function collectMessages(sources: unknown[], listsOnly: boolean): Map<string, string[]> {
  const found = new Map<string, string[]>()

  function add(path: string, text: string): void {
    const field = path.replace(wholeRecord, '')
    if (!found.get(field)?.push(text)) found.set(field, [text])
  }

  function visit(node: unknown, path: string, depth: number, index?: number): void {
    if (isString(node) && (!listsOnly || index !== undefined)) return add(path, node)
    if (!isObject(node) || depth > deepest) return
    if (Array.isArray(node)) return node.forEach((item, at) => visit(item, path, depth + 1, at))
    // Outside a list, `title` and `description` are more likely the names of a form's fields.
    const text =
      index === undefined
        ? path && firstText(node.message)
        : firstText(
            node.detail,
            node.msg,
            node.message,
            node.description,
            node.reason,
            node.title,
            node.code,
          )
    if (text) return add(path || fieldOf(node), text)
    for (const key in node) {
      const child = [path, index, dotted(key)].filter((part) => part || part === 0).join('.')
      visit(node[key], child, depth + 1)
    }
  }

  for (const source of sources) visit(source, '', 0)
  return found
}
