/** A web Request, or a request of Node, Express or Fastify. */
export interface HasHeaders {
  headers: Headers | Record<string, string | string[] | undefined>
}

export function headerOf({ headers }: HasHeaders, name: string): string | undefined {
  if (typeof headers.get === 'function') return headers.get(name) ?? undefined
  return (headers as Record<string, string | string[] | undefined>)[name.toLowerCase()]?.toString()
}
