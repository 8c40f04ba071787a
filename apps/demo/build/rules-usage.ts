import { existsSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import type { Plugin } from 'vite'
import type { Snippet, Usage } from '../rules/runner/usage.ts'
import { root } from './rules-excerpts.ts'
import { installLines } from './rules-install.ts'
import { addressOf, itemsIn, paragraphsIn, sectionsOf, titleOf } from './rules-markdown.ts'

/** Every rule that the linter checks is in this preset. */
const lintSetup: Snippet = {
  language: 'js',
  code: `// eslint.config.js
import seawall from '@seawall/eslint-plugin'

export default [...seawall.configs.recommended]`,
}

function readGuide(path: string): Usage['guide'] {
  const to = addressOf(path)
  if (!to) throw new Error(`The manual has no page ${path}.`)
  return { to, title: titleOf(sectionsOf(readFileSync(join(root, path), 'utf8'))) }
}

/** Reads a rule's `usage.md`, and throws if a part is missing or its guide does not exist. */
export function readUsage(file: string): Usage {
  const blocks = sectionsOf(readFileSync(file, 'utf8')).flatMap((section) => section.blocks)
  function itemAfter(label: string): string {
    const item = itemsIn(blocks).find((one) => one.startsWith(label))
    if (!item) throw new Error(`${file} needs a list item that starts with “${label}”.`)
    return item.slice(label.length).trim()
  }

  const advice = paragraphsIn(blocks)
  const own = blocks.flatMap((block) =>
    block.type === 'code' ? { language: block.language, code: block.text } : [],
  )
  if (!advice.length || !own.length) throw new Error(`${file} needs a paragraph and a code block.`)
  const snippets = existsSync(join(dirname(file), 'lint.md')) ? [...own, lintSetup] : own
  return {
    advice,
    isPractice: !snippets.some(({ code }) => code.includes("from '@seawall/")),
    install: installLines(snippets),
    snippets,
    guide: readGuide(itemAfter('Guide:')),
    keywords: itemAfter('Keywords:').split(', '),
  }
}

/** Importing `usage.md?usage` gives what a reader needs to use the rule in their own app. */
export function ruleUsage(): Plugin {
  return {
    name: 'rule-usage',
    enforce: 'pre',
    load: {
      filter: { id: /\.md\?usage$/ },
      handler(id) {
        const file = id.replace(/\?usage$/, '')
        this.addWatchFile(file)
        return { code: `export default ${JSON.stringify(readUsage(file))}`, moduleType: 'js' }
      },
    },
  }
}
