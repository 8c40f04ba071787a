import type { Demonstration } from './demonstration.ts'
import type { Excerpt } from './excerpt.ts'

type Files<Content> = Record<string, () => Promise<Content>>

const demonstrations = import.meta.glob<Demonstration>('../demonstrations/*/*-[0-9][0-9].ts', {
  import: 'default',
})
// See build/rules-excerpts.ts.
const excerpts = import.meta.glob<Excerpt[]>('../demonstrations/*/*-[0-9][0-9].ts', {
  import: 'default',
  query: '?excerpts',
})

function load<Content>(files: Files<Content>, id: string): Promise<Content> {
  const [, file] = Object.entries(files).find(([path]) => path.endsWith(`/${id}.ts`)) ?? []
  return file?.() ?? Promise.reject(new Error(`${id} has no demonstration.`))
}

export const loadDemonstration = (id: string): Promise<Demonstration> => load(demonstrations, id)

/** What the demonstration `shows`, and last its own file. */
export const loadExcerpts = (id: string): Promise<Excerpt[]> => load(excerpts, id)
