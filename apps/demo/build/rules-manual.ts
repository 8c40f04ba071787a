import { readFileSync } from 'node:fs'
import { relative } from 'node:path'
import type { Plugin } from 'vite'
import type { ManualPage } from '../rules/runner/guide.ts'
import { root } from './rules-excerpts.ts'
import { sectionsOf, titleOf } from './rules-markdown.ts'

/** Importing `page.md?manual` gives a page of the manual, whose links lead to the demo's other copies. */
export function manualPages(): Plugin {
  return {
    name: 'manual-pages',
    enforce: 'pre',
    load: {
      filter: { id: /\.md\?manual$/ },
      handler(id) {
        const file = id.replace(/\?manual$/, '')
        this.addWatchFile(file)
        const path = relative(root, file).replaceAll('\\', '/')
        const sections = sectionsOf(readFileSync(file, 'utf8'), path)
        const page: ManualPage = { title: titleOf(sections), sections }
        return { code: `export default ${JSON.stringify(page)}`, moduleType: 'js' }
      },
    },
  }
}
