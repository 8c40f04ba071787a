import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Plugin } from 'vite'
import type { Artefact, Block, GuideSection } from '../rules/runner/guide.ts'
import { readExcerpt, root } from './rules-excerpts.ts'
import { itemsIn, paragraphsIn, sectionsOf } from './rules-markdown.ts'

/** Reads code, or `page.md#Heading` with its subsections. Throws if it is not there. */
function readArtefact(reference: string): Artefact {
  const [path = '', name] = reference.split('#')
  if (!path.endsWith('.md')) return readExcerpt(reference)

  const sections = sectionsOf(readExcerpt(path).code)
  const start = sections.findIndex(({ title }) => title === name)
  const first = sections[start]
  if (!first) throw new Error(`${path} has no heading “${name}”.`)
  const blocks: Block[] = [...first.blocks]
  for (const { title, depth, blocks: more } of sections.slice(start + 1)) {
    if (depth <= first.depth) break
    blocks.push({ type: 'heading', text: title }, ...more)
  }
  return { path, name, line: 1, code: '', blocks }
}

/** Importing `guide.md?guide` gives its sections, each with the artefacts that it lists. */
export function ruleGuides(): Plugin {
  return {
    name: 'rule-guides',
    enforce: 'pre',
    load: {
      filter: { id: /\.md\?guide$/ },
      handler(id) {
        const file = id.replace(/\?guide$/, '')
        this.addWatchFile(file)
        const guide = sectionsOf(readFileSync(file, 'utf8'))
          .filter(({ depth }) => depth === 2)
          .map(({ title, blocks }): GuideSection => ({
            title,
            paragraphs: paragraphsIn(blocks),
            artefacts: itemsIn(blocks).map(readArtefact),
          }))
        for (const { path } of guide.flatMap(({ artefacts }) => artefacts))
          this.addWatchFile(join(root, path))
        return { code: `export default ${JSON.stringify(guide)}`, moduleType: 'js' }
      },
    },
  }
}
