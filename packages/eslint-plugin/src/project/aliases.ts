import { dirname, join, resolve } from 'node:path'
import { isFile, readText, remember } from './disk.ts'
import { ts } from './typescript.ts'

/** A pattern such as `@/*`, and the absolute paths that it stands for. */
type Alias = [pattern: string, targets: string[]]

const host = {
  useCaseSensitiveFileNames: true,
  fileExists: isFile,
  readFile: readText,
  readDirectory: () => [],
  getCurrentDirectory: () => process.cwd(),
  onUnRecoverableConfigFileDiagnostic: () => undefined,
}

function fromConfig(file: string, seen: Set<string>): Alias[] {
  if (seen.has(file) || !isFile(file)) return []
  seen.add(file)
  const { options = {}, projectReferences = [] } =
    ts.getParsedCommandLineOfConfigFile(file, undefined, host) ?? {}
  const baseUrl = (options as Record<string, unknown>).baseUrl as string | undefined
  const base = baseUrl ?? (options.pathsBasePath as string)
  const own = Object.entries(options.paths ?? {}).map(([pattern, targets]): Alias => [
    pattern,
    [targets].flat().map((to) => resolve(base, `${to}`)),
  ])
  if (baseUrl) own.push(['*', [resolve(baseUrl, '*')]])
  const referenced = projectReferences.map((reference) => ts.resolveProjectReferencePath(reference))
  return [...own, ...referenced.flatMap((path) => fromConfig(resolve(path), seen))]
}

function fromPackage(root: string): Alias[] {
  const text = readText(join(root, 'package.json')) ?? ''
  const { imports } = (ts.parseConfigFileTextToJson('', text).config ?? {}) as { imports?: object }
  return Object.entries(imports ?? {}).flatMap(([pattern, target]): Alias[] =>
    typeof target === 'string' && target.startsWith('.')
      ? [[pattern, [resolve(root, target)]]]
      : [],
  )
}

const configsIn = (folder: string): string[] =>
  ['tsconfig.json', 'jsconfig.json'].map((name) => join(folder, name))

/** The nearest folder with a tsconfig. A back end's repository often keeps one beside its scripts. */
export function aliasFolderOf(root: string, folder: string): string {
  if (!folder.startsWith(root) || folder === root) return root
  return remember(['alias folder', root, folder], () =>
    configsIn(folder).some(isFile) ? folder : aliasFolderOf(root, dirname(folder)),
  )
}

function aliasesOf(root: string, folder: string): Alias[] {
  const seen = new Set<string>()
  const configs = [...configsIn(folder), ...configsIn(root)]
  const declared = [...configs.flatMap((file) => fromConfig(file, seen)), ...fromPackage(root)]
  const customary = ['@/*', '~/*'].map((pattern): Alias => [pattern, [join(root, 'src/*')]])
  const specificity = ([pattern]: Alias): number => pattern.split('*')[0]!.length
  return [...declared, ...customary].sort((a, b) => specificity(b) - specificity(a))
}

/** The paths that a specifier may stand for, best first. A catch-all's are only guesses. */
export function expandAlias(
  root: string,
  folder: string,
  specifier: string,
): { path: string; isGuess: boolean }[] {
  const aliases = remember(['aliases', root, folder], () => aliasesOf(root, folder))
  return aliases.flatMap(([pattern, targets]) => {
    const [head = '', tail] = pattern.split('*')
    const matches =
      tail === undefined
        ? specifier === head
        : specifier.startsWith(head) && specifier.endsWith(tail)
    if (!matches) return []
    const middle = specifier.slice(head.length, specifier.length - (tail?.length ?? 0))
    return targets.map((target) => ({ path: target.replace('*', () => middle), isGuess: !head }))
  })
}
