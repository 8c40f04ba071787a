import type { Demonstration } from './demonstrate.ts'
import type { Excerpt } from './excerpt.ts'

type Files<Content> = Record<string, () => Promise<Content>>

const demonstrations = import.meta.glob<Demonstration>('../*/demonstration.ts', {
  import: 'default',
})
// See build/rules-excerpts.ts.
const excerpts = import.meta.glob<Excerpt[]>('../*/demonstration.ts', {
  import: 'default',
  query: '?excerpts',
})

function load<Content>(files: Files<Content>, id: string): Promise<Content> {
  const file = files[`../${id}/demonstration.ts`]
  return file?.() ?? Promise.reject(new Error(`${id} has no demonstration.`))
}

export const loadDemonstration = (id: string): Promise<Demonstration> => load(demonstrations, id)

/** What the demonstration `shows`, and last its own file. */
export const loadExcerpts = (id: string): Promise<Excerpt[]> => load(excerpts, id)
