export type Edges = (node: string) => string[]

export function reachableFrom(starts: string[], edges: Edges): Set<string> {
  const reached = new Set(starts)
  // A set's iterator also visits what is added on the way.
  for (const file of reached) for (const next of edges(file)) reached.add(next)
  return reached
}

/** A shortest path, with both of its ends. */
function findPath(from: string, to: string, edges: Edges): string[] | undefined {
  const parents = new Map<string, string | undefined>([[from, undefined]])
  // A map's iterator also visits the keys that are added on the way, so it is the queue.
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

function shortest(paths: (string[] | undefined)[]): string[] | undefined {
  return paths.filter((path) => path !== undefined).sort((a, b) => a.length - b.length)[0]
}

/** The shortest circle that leaves `node` by one of `exits`. It begins and ends with `node`. */
export function findCircle(node: string, exits: string[], edges: Edges): string[] | undefined {
  const back = shortest(exits.map((exit) => findPath(exit, node, edges)))
  return back && [node, ...back]
}

interface Visit {
  /** The node's place among those that have no knot yet. */
  place: number
  /** The earliest such place that can be reached from the node. */
  earliest: number
  waiting: string[]
}

/**
 * A graph's knots: the largest groups in which every node leads to every other. They are found as
 * they are asked for, by Tarjan's algorithm, which follows each edge once. It keeps a stack of its
 * own, because a chain of imports can be deeper than the call stack.
 */
export class Knots {
  readonly edges: Edges
  readonly #knots = new Map<string, Set<string>>()
  readonly #circles = new Map<Set<string>, string[] | undefined>()

  constructor(edges: Edges) {
    this.edges = edges
  }

  isInKnot(node: string): boolean {
    return this.#knotOf(node).size > 1
  }

  /** The shortest circle in a node's knot that starts at a node for which `canStart` holds. */
  circleFor(node: string, canStart: (node: string) => boolean): string[] | undefined {
    const knot = this.#knotOf(node)
    if (knot.size === 1) return undefined
    if (!this.#circles.has(knot)) {
      const within: Edges = (from) => this.edges(from).filter((to) => knot.has(to))
      // Sorted, so that the same circle wins whichever file is linted first.
      const starts = [...knot].filter(canStart).sort()
      this.#circles.set(knot, shortest(starts.map((at) => findCircle(at, within(at), within))))
    }
    return this.#circles.get(knot)
  }

  #knotOf(node: string): Set<string> {
    if (!this.#knots.has(node)) this.#search(node)
    return this.#knots.get(node)!
  }

  #search(start: string): void {
    const open: string[] = []
    const places = new Map<string, number>()
    const path: Visit[] = []
    const enter = (node: string): void => {
      const place = open.length
      open.push(node)
      places.set(node, place)
      path.push({ place, earliest: place, waiting: [...this.edges(node)] })
    }
    const leave = ({ place, earliest }: Visit): void => {
      path.pop()
      const parent = path.at(-1)
      if (parent) parent.earliest = Math.min(parent.earliest, earliest)
      if (earliest < place) return
      const knot = new Set(open.splice(place))
      for (const member of knot) this.#knots.set(member, knot)
    }

    enter(start)
    while (path.length) {
      const visit = path.at(-1)!
      const next = visit.waiting.pop()
      if (next === undefined) leave(visit)
      else if (!places.has(next) && !this.#knots.has(next)) enter(next)
      else if (!this.#knots.has(next)) visit.earliest = Math.min(visit.earliest, places.get(next)!)
    }
  }
}
