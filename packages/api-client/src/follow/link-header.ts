const link = /<([^<>]*)>((?:"(?:\\.|[^"\\])*"?|[^",<])*)/g
const parameter = /;\s*([^\s=;]+)\s*(?:=\s*(?:"((?:\\.|[^"\\])*)"|([^\s;]*)))?/g

/** The target of the first link with this relation in an RFC 8288 Link header, as written. */
export function findLink(header: string, relation: string): string | undefined {
  for (const [, target, parameters] of header.matchAll(link)) {
    const rel = [...parameters!.matchAll(parameter)].find(
      ([, name]) => name!.toLowerCase() === 'rel',
    )
    const [, , quoted, bare] = rel ?? []
    const relations = (quoted ?? bare ?? '').toLowerCase().split(/\s+/)
    if (relations.includes(relation)) return target
  }
}
