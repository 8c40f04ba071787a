import { existsSync, readFileSync } from 'node:fs'
import { join, relative } from 'node:path'
import ts from 'typescript'
import type { Plugin } from 'vite'
import type { Excerpt } from '../rules/runner/excerpt.ts'

export const root = join(import.meta.dirname, '../../..')
const query = '?excerpts'

const parse = (code: string): ts.SourceFile =>
  ts.createSourceFile('file.ts', code, ts.ScriptTarget.Latest, true)

/** The match that is nested least. */
function findNode(file: ts.Node, isWanted: (node: ts.Node) => boolean): ts.Node | undefined {
  const queue = [file]
  for (const node of queue) {
    if (isWanted(node)) return node
    node.forEachChild((child) => void queue.push(child))
  }
}

function declares(node: ts.Node, name: string): boolean {
  if (ts.isVariableStatement(node))
    return node.declarationList.declarations.some((one) => one.name.getText() === name)
  const isNamed =
    ts.isFunctionDeclaration(node) ||
    ts.isClassDeclaration(node) ||
    ts.isInterfaceDeclaration(node) ||
    ts.isMethodDeclaration(node)
  return isNamed && node.name?.getText() === name
}

/** Reads `path` or `path#name`, and throws if it is not there. */
export function readExcerpt(reference: string): Excerpt {
  const [path = '', name] = reference.split('#')
  if (!existsSync(join(root, path))) throw new Error(`There is no file ${path}.`)
  const text = readFileSync(join(root, path), 'utf8')
  if (!name) return { path, line: 1, code: text.trimEnd() }

  // Blanks a component's tags, so that its script keeps its place in the file.
  const file = parse(text.replace(/^<script.*>|^<\/script>[^]*/gm, (tag) => ' '.repeat(tag.length)))
  const node = findNode(file, (candidate) => declares(candidate, name))
  if (!node) throw new Error(`${path} does not declare ${name}.`)
  const { line, character } = file.getLineAndCharacterOfPosition(node.getStart(file, true))
  const code = text.slice(node.getStart(file, true), node.end)
  return { path, name, line: line + 1, code: code.replaceAll(`\n${' '.repeat(character)}`, '\n') }
}

/** The strings of the `shows` list in a file's default export. */
function listedIn(code: string): string[] {
  const exported = parse(code).statements.find(ts.isExportAssignment)
  const property =
    exported &&
    findNode(exported, (node) => ts.isPropertyAssignment(node) && node.name.getText() === 'shows')
  if (!property) return []
  const list = (property as ts.PropertyAssignment).initializer
  const items = ts.isArrayLiteralExpression(list) ? [...list.elements] : undefined
  if (items?.every(ts.isStringLiteral)) return items.map(({ text }) => text)
  throw new Error('`shows` must be a list of plain strings.')
}

/** Importing `file.ts?excerpts` gives the code that the file `shows`, and then the file itself. */
export function ruleExcerpts(): Plugin {
  return {
    name: 'rule-excerpts',
    enforce: 'pre',
    load: {
      filter: { id: /\?excerpts$/ },
      handler(id) {
        const own = readExcerpt(relative(root, id.slice(0, -query.length)).replaceAll('\\', '/'))
        const excerpts = [...listedIn(own.code).map(readExcerpt), own]
        for (const { path } of excerpts) this.addWatchFile(join(root, path))
        return `export default ${JSON.stringify(excerpts)}`
      },
    },
  }
}
