// Compares each built package's exported names and types with its api.snap. `--update` rewrites them.
import { existsSync, globSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import ts from 'typescript'
import { publishedPackages, type Package } from './lib/workspace.ts'

const printer = ts.createPrinter({ removeComments: true })

const parse = (file: string): ts.SourceFile =>
  ts.createSourceFile(file, readFileSync(file, 'utf8'), ts.ScriptTarget.Latest)

function exportedNames(file: string): string[] {
  return parse(file).statements.flatMap((statement) => {
    if (ts.isExportDeclaration(statement)) {
      const clause = statement.exportClause
      return clause && ts.isNamedExports(clause)
        ? clause.elements.map(({ name }) => name.text)
        : ['*']
    }
    if (
      !ts.canHaveModifiers(statement) ||
      !ts.getModifiers(statement)?.some(({ kind }) => kind === ts.SyntaxKind.ExportKeyword)
    )
      return []
    const declarations = ts.isVariableStatement(statement)
      ? statement.declarationList.declarations
      : [statement as ts.DeclarationStatement]
    return declarations.map(({ name }) => (name as ts.Identifier).text)
  })
}

/** The build keeps only the declarations that an export reaches, so all of them are the API. */
function describe({ folder, entries }: Package): string {
  const names = entries.map(
    ([subpath, types]) => `// ${subpath}\n${[...new Set(exportedNames(types))].sort().join('\n')}`,
  )
  const declarations = globSync(join(folder, 'dist/**/*.d.ts')).flatMap((path) => {
    const file = parse(path)
    return file.statements
      .filter(
        (statement) => !ts.isImportDeclaration(statement) && !ts.isExportDeclaration(statement),
      )
      .map((statement) =>
        printer.printNode(ts.EmitHint.Unspecified, statement, file).replace(/^export /, ''),
      )
  })
  return `${[...names, '// Declarations', ...declarations.sort()].join('\n\n')}\n`
}

for (const item of publishedPackages()) {
  const file = join(item.folder, 'api.snap')
  const current = describe(item)
  if (process.argv.includes('--update')) writeFileSync(file, current)
  const saved = existsSync(file) ? readFileSync(file, 'utf8') : ''
  if (saved === current) continue
  const only = (text: string, other: string, mark: string): string[] =>
    text
      .split('\n')
      .filter((line) => !other.includes(line))
      .map((line) => `${mark} ${line}`)
  console.error(
    [
      `The API of ${item.id} has changed. If that is meant, run \`pnpm api:update\` and add a changeset.`,
      ...only(saved, current, '-'),
      ...only(current, saved, '+'),
    ].join('\n'),
  )
  process.exitCode = 1
}
