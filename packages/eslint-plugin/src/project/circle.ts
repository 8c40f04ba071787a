import { findCircle, type Knots } from './graph.ts'

interface Question {
  /** The graph as it is saved. */
  saved: Knots
  node: string
  /** Where the node leads in the text that is being linted. */
  exits: string[]
  /** Whether a node is linted, and so can carry its knot's report. */
  isLinted?: (node: string) => boolean
}

/**
 * The circle to report at a node. A knot is reported once, where its shortest circle starts. An
 * edge that is not saved yet is reported where it is being typed.
 */
export function circleToReport(question: Question): string[] | undefined {
  const { saved, node, exits, isLinted = () => true } = question
  const added = exits.filter((exit) => !saved.edges(node).includes(exit))
  const newCircle = findCircle(node, added, saved.edges)
  if (newCircle) return newCircle
  const circle = saved.circleFor(node, isLinted)
  if (circle?.[0] !== node) return undefined
  return exits.includes(circle[1]!) ? circle : findCircle(node, exits, saved.edges)
}
