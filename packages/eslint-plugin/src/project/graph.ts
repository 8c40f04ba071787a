export type Edges = (node: string) => string[]

/** A shortest path, with both of its ends. */
export function findPath(from: string, to: string, edges: Edges): string[] | undefined {
  const parents = new Map<string, string | undefined>([[from, undefined]])
  for (const node of parents.keys()) {
    if (node === to) {
      const path = [node]
      for (let at = parents.get(node); at !== undefined; at = parents.get(at)) path.unshift(at)
      return path
    }
    for (const next of edges(node)) if (!parents.has(next)) parents.set(next, node)
  }
  return undefined
}

/**
 * Whether any cycle can be reached from `start`. `known` carries the answers from call to call,
 * so that asking for every node of a graph visits each edge once.
 */
export function reachesCycle(start: string, edges: Edges, known: Map<string, boolean>): boolean {
  const stack: Iterator<string, undefined>[] = []
  const path: string[] = []
  let node: string | undefined = start
  do {
    if (node === undefined) {
      stack.pop()
      known.set(path.pop()!, false)
    } else if (known.get(node)) {
      return true
    } else if (!known.has(node)) {
      // True while the node is on the path, and for good if the search ends there.
      known.set(node, true)
      path.push(node)
      stack.push(edges(node).values())
    }
    node = stack.at(-1)?.next().value
  } while (stack.length)
  return false
}
