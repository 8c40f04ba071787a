import { resolve } from 'node:path'
import type { JSONSchema, TSESLint } from '@typescript-eslint/utils'
import { noticeEdits, readText } from './project/disk.ts'
import { isAppPath, readLayout, type Layout } from './project/layout.ts'
import { findRoot, pathIn } from './project/root.ts'
import { Script } from './syntax/script.ts'

type Context<Id extends string> = Readonly<TSESLint.RuleContext<Id, readonly unknown[]>>

export type Rule = TSESLint.RuleModule<string, readonly unknown[]>

/** What every rule knows of the linted file. */
interface Linted {
  script: Script
  layout: Layout
  /** From the project's root. */
  path: string
  /** Whether the text is what the disk has. In an editor it often is not. */
  isSaved: () => boolean
}

interface Definition<Id extends string> {
  description: string
  messages: Record<Id, string>
  /** @default 'problem' */
  type?: 'problem' | 'suggestion'
  schema?: JSONSchema.JSONSchema4[]
  fixable?: 'code'
  hasSuggestions?: boolean
  create: (context: Context<NoInfer<Id>>, linted: Linted) => TSESLint.RuleListener
}

/** The option of a rule that reports both a bug and a breach of convention. */
export const bugsOnlySchema: JSONSchema.JSONSchema4[] = [
  { type: 'object', properties: { bugsOnly: { type: 'boolean' } }, additionalProperties: false },
]

export function isBugsOnly({ options }: { options: readonly unknown[] }): boolean {
  return (options[0] as { bugsOnly?: boolean } | undefined)?.bugsOnly ?? false
}

const lintedFiles = new WeakMap<object, Linted | null>()

/** Null for a file that is not the app's own. */
function describe(context: Context<string>): Linted | null {
  const { physicalFilename, cwd, settings, sourceCode } = context
  const file = resolve(cwd, physicalFilename)
  noticeEdits(file)
  const root = findRoot(file, cwd)
  const path = pathIn(root, file)
  if (!isAppPath(path)) return null
  return {
    script: new Script(root, file, sourceCode.scopeManager!),
    layout: readLayout(settings.seawall),
    path,
    isSaved: () => readText(file) === sourceCode.text,
  }
}

/** A rule for an app's own code. The file is analysed once for all rules. */
export function defineRule<const Id extends string>(definition: Definition<Id>): Rule {
  const { description, create, type = 'problem', schema = [], ...meta } = definition
  return {
    meta: { ...meta, type, schema, docs: { description } },
    create(context) {
      const { sourceCode } = context
      if (!lintedFiles.has(sourceCode)) lintedFiles.set(sourceCode, describe(context))
      const linted = lintedFiles.get(sourceCode)
      return linted ? create(context, linted) : {}
    },
  }
}
