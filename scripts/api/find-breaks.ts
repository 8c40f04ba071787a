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

/** Where a program that was written against `released` would not compile against `current`. */
export function findBreaks(released: Side, current: Side): string[] {
  const program = programOf(
    new Map([...virtualFiles(released, 'released'), ...virtualFiles(current, 'current')]),
  )
  const checker = program.getTypeChecker()

  function exportsOf(path: string): Map<string, ts.Symbol> {
    const symbols = checker.getExportsOfModule(
      checker.getSymbolAtLocation(program.getSourceFile(path)!)!,
    )
    const resolve = (symbol: ts.Symbol): ts.Symbol =>
      symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol
    return new Map(symbols.map((symbol) => [symbol.name, resolve(symbol)]))
  }

  const handles = [...released.values()]
    .flatMap(({ folder, snapshot }) =>
      [...snapshot.entries.values()].map((file) => join(folder, 'released', file)),
    )
    .flatMap((path) => [...exportsOf(path).values()])
    .filter(({ name }) => name.startsWith('create'))
    .flatMap((factory) => checker.getTypeOfSymbol(factory).getCallSignatures())
    .flatMap((signature) => signature.getReturnType().getSymbol() ?? [])
  const comparison = new Comparison(checker, new Set(handles))

  function compareExport(before: ts.Symbol, now: ts.Symbol | undefined): string[] {
    if (!now) return [': is gone']
    if (before.flags & ts.SymbolFlags.Value) {
      if (!(now.flags & ts.SymbolFlags.Value)) return [': is no longer a value']
      return comparison.breaks(checker.getTypeOfSymbol(before), checker.getTypeOfSymbol(now), 'got')
    }
    // Which way a type flows shows in the functions that use it. By itself it must hold in one of the two.
    const types = [
      checker.getDeclaredTypeOfSymbol(before),
      checker.getDeclaredTypeOfSymbol(now),
    ] as const
    return comparison.breaks(...types, 'given').length > 0 ? comparison.breaks(...types, 'got') : []
  }

  return [...released].flatMap(([name, { folder, snapshot }]) =>
    [...snapshot.entries].flatMap(([subpath, file]) => {
      const entry = name + subpath.slice(1)
      const heir = current.get(name)?.snapshot.entries.get(subpath)
      if (!heir) return [`${entry}: is gone`]
      const now = exportsOf(join(folder, 'current', heir))
      return [...exportsOf(join(folder, 'released', file))].flatMap(([exported, symbol]) =>
        // One change shows on many paths, and the first few tell enough.
        compareExport(symbol, now.get(exported))
          .slice(0, 3)
          .map((one) => `${entry} ${exported}${one}`),
      )
    }),
  )
}
