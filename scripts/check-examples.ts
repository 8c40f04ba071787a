// Type-checks the TypeScript examples of the manual, and the released programs, against the built packages.
import { globSync } from 'node:fs'
import { join } from 'node:path'
import ts from 'typescript'
import { examplesIn } from './lib/examples.ts'
import { publishedPackages, root } from './lib/workspace.ts'

// An example resolves its imports from a folder that has its dependencies.
const pages = [
  ...globSync(['README.md', 'docs/**/*.md'], { cwd: root }).map((page) => ({ page, home: root })),
  ...publishedPackages().flatMap(({ id, folder }) =>
    // A lint rule's examples are wrong on purpose, and the plugin's own tests lint them.
    globSync(
      `packages/${id}/${id === 'eslint-plugin' ? 'README.md' : '{README.md,docs/**/*.md}'}`,
      {
        cwd: root,
      },
    ).map((page) => ({ page, home: folder })),
  ),
]
// Programs that were written against a release, and must go on compiling.
for (const { id, folder } of publishedPackages()) {
  const released = globSync(`packages/${id}/test/released-programs.md`, { cwd: root })
  pages.push(...released.map((page) => ({ page, home: folder })))
}
const examples = new Map(
  pages.flatMap(({ page, home }) =>
    examplesIn(join(root, page)).map(
      (example) =>
        [
          join(home, `${page.replaceAll('/', '-')}-${example.line}.ts`),
          { page, ...example },
        ] as const,
    ),
  ),
)

const options: ts.CompilerOptions = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  target: ts.ScriptTarget.ESNext,
  module: ts.ModuleKind.Preserve,
  moduleDetection: ts.ModuleDetectionKind.Force,
  noUncheckedSideEffectImports: false,
  types: ['node'],
}
const host = ts.createCompilerHost(options)
host.readFile = (file) => examples.get(file)?.code ?? ts.sys.readFile(file)
const problems = ts.getPreEmitDiagnostics(ts.createProgram([...examples.keys()], options, host))

for (const { file, start = 0, messageText } of problems) {
  const example = examples.get(file?.fileName ?? '')
  const place = example
    ? `${example.page}:${example.line + file!.getLineAndCharacterOfPosition(start).line + 1}`
    : file?.fileName
  console.error(`${place}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`)
}
console.log(`${examples.size} examples, ${problems.length} problems`)
if (problems.length || !examples.size) process.exitCode = 1
