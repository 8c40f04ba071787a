import { dirname, join } from 'node:path'
import ts from 'typescript'
import { Comparison } from './compare-types.ts'
import { virtualFiles, type Side } from './snapshot.ts'

function programOf(files: Map<string, string>): ts.Program {
  const options = {
    strict: true,
    target: ts.ScriptTarget.ESNext,
    module: ts.ModuleKind.Preserve,
    types: [],
  }
  const folders = new Set([...files.keys()].map(dirname))
  const host = ts.createCompilerHost(options)
  host.readFile = (path) => files.get(path) ?? ts.sys.readFile(path)
  host.fileExists = (path) => files.has(path) || ts.sys.fileExists(path)
  host.directoryExists = (path) => folders.has(path) || ts.sys.directoryExists(path)
  return ts.createProgram([...files.keys()], options, host)
}

interface Export {
  /** What is declared, behind any alias. */
  symbol: ts.Symbol
  /** False for a class that is exported as a type alone. */
  isValue: boolean
}

function exportsOf(program: ts.Program, path: string): Map<string, Export> {
  const checker = program.getTypeChecker()
  const module = checker.getSymbolAtLocation(program.getSourceFile(path)!)!
  function describe(exported: ts.Symbol): [string, Export] {
    const isAlias = (exported.flags & ts.SymbolFlags.Alias) !== 0
    const symbol = isAlias ? checker.getAliasedSymbol(exported) : exported
    const isTypeOnly = exported.declarations?.some(ts.isTypeOnlyExportDeclaration)
    const isValue = (symbol.flags & ts.SymbolFlags.Value) !== 0 && !isTypeOnly
    return [exported.name, { symbol, isValue }]
  }
  return new Map(checker.getExportsOfModule(module).map(describe))
}

/** Where a program that was written against `released` would not compile against `current`. */
export function findBreaks(released: Side, current: Side): string[] {
  const program = programOf(
    new Map([...virtualFiles(released, 'released'), ...virtualFiles(current, 'current')]),
  )
  const checker = program.getTypeChecker()

  const handles = [...released.values()]
    .flatMap(({ folder, snapshot }) =>
      [...snapshot.entries.values()].map((file) => join(folder, 'released', file)),
    )
    .flatMap((path) => [...exportsOf(program, path).values()])
    .map(({ symbol }) => symbol)
    .filter(({ name }) => name.startsWith('create'))
    .flatMap((factory) => checker.getTypeOfSymbol(factory).getCallSignatures())
    .flatMap((signature) => signature.getReturnType().getSymbol() ?? [])
  const comparison = new Comparison(checker, new Set(handles))

  function compareExport(before: Export, now: Export | undefined): string[] {
    if (!now) return [': is gone']
    if (before.isValue) {
      if (!now.isValue) return [': is no longer a value']
      const types = [before, now].map(({ symbol }) => checker.getTypeOfSymbol(symbol))
      return comparison.breaks(types[0]!, types[1]!, 'got')
    }
    if (!(now.symbol.flags & ts.SymbolFlags.Type)) return [': is no longer a type']
    const [old, heir] = [before, now].map(({ symbol }) => checker.getDeclaredTypeOfSymbol(symbol))
    // Which way a type flows shows in the functions that use it. By itself it must hold in one of the two.
    const holdsAsGiven = comparison.breaks(old!, heir!, 'given').length === 0
    return [
      ...comparison.breaksOfTypeParameters(typeParametersOf(before), typeParametersOf(now)),
      ...(holdsAsGiven ? [] : comparison.breaks(old!, heir!, 'got')),
    ]
  }

  function typeParametersOf({ symbol }: Export): ts.Type[] {
    const declaration = symbol.declarations?.[0] as ts.InterfaceDeclaration | undefined
    return declaration?.typeParameters?.map((node) => checker.getTypeAtLocation(node)) ?? []
  }

  return [...released].flatMap(([name, { folder, snapshot }]) =>
    [...snapshot.entries].flatMap(([subpath, file]) => {
      const entry = name + subpath.slice(1)
      const heir = current.get(name)?.snapshot.entries.get(subpath)
      if (!heir) return [`${entry}: is gone`]
      const now = exportsOf(program, join(folder, 'current', heir))
      return [...exportsOf(program, join(folder, 'released', file))].flatMap(([exported, before]) =>
        // One change shows on many paths, and the first few tell enough.
        compareExport(before, now.get(exported))
          .slice(0, 3)
          .map((one) => `${entry} ${exported}${one}`),
      )
    }),
  )
}
