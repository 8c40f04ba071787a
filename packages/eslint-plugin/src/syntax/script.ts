import type { TSESLint, TSESTree } from '@typescript-eslint/utils'
import type { AST } from 'vue-eslint-parser'
import { findOrigin, type Origin } from '../project/origin.ts'
import { resolveImport } from '../project/resolve.ts'
import {
  ancestorsOf,
  keyOf,
  objectOf,
  parentOf,
  T,
  textOf,
  unwrap,
  type Call,
  type Node,
} from './nodes.ts'

type Variable = TSESLint.Scope.Variable

const globalObjects = ['window', 'globalThis', 'self']

/** One parsed file, and what its names refer to. */
export class Script {
  readonly root: string
  readonly file: string
  /** Every use of a name, outside the template. */
  readonly references: TSESLint.Scope.Reference[] = []
  /** The calls of `name()` and `name.member()`, outside the template. */
  readonly calls: Call[] = []
  readonly topLevel: Map<string, Variable>
  readonly #variables = new Map<Node, Variable | null>()
  readonly #origins = new Map<Node, Origin | undefined>()

  constructor(root: string, file: string, { scopes }: TSESLint.Scope.ScopeManager) {
    this.root = root
    this.file = file
    for (const scope of scopes) for (const use of scope.references) this.references.push(use)
    this.topLevel = (scopes.find(({ type }) => `${type}` === 'module') ?? scopes[0]!).set
    for (const { identifier, resolved } of this.references) {
      this.#variables.set(identifier, resolved)
      const parent = parentOf(identifier)
      const callee = parent?.type === T.MemberExpression ? parent : identifier
      const call = parentOf(callee)
      if (call?.type === T.CallExpression && unwrap(call.callee) === callee) this.calls.push(call)
    }
    this.calls.sort((a, b) => a.range[0] - b.range[0])
  }

  /** The declared variable behind a name. None for a global, or a template's own variable. */
  variableOf(node?: Node): Variable | undefined {
    if (node?.type !== T.Identifier) return undefined
    const variable = this.#variables.has(node)
      ? this.#variables.get(node)
      : !isTemplateLocal(node) && this.topLevel.get(node.name)
    return variable && variable.defs.length ? variable : undefined
  }

  /** What a name was declared with, if it never changes. Any other expression is its own value. */
  valueOf(wrapped: Node, depth = 0): Node {
    const node = unwrap(wrapped)
    const variable = this.variableOf(node)
    const declaration = variable?.defs[0]!.node
    if (
      declaration?.type === T.FunctionDeclaration &&
      declaration.id === variable!.identifiers[0]
    ) {
      return declaration
    }
    const isFixed =
      declaration?.type === T.VariableDeclarator &&
      declaration.id.type === T.Identifier &&
      variable!.references.every((reference) => reference.init || !reference.isWrite())
    // The depth ends `const a = b, b = a`.
    return isFixed && declaration.init && depth < 10
      ? this.valueOf(declaration.init, depth + 1)
      : node
  }

  /** Where `name` or `namespace.name` is declared. None for a function's own variable. */
  originOf(wrapped?: Node): Origin | undefined {
    if (!wrapped) return undefined
    const node = unwrap(wrapped)
    if (!this.#origins.has(node)) this.#origins.set(node, this.#findOrigin(node))
    return this.#origins.get(node)
  }

  /** Whether a node is one of a package's exports, under any name, or auto-imported. */
  isFrom(node: Node | undefined, packages: readonly string[], names: readonly string[]): boolean {
    const origin = this.originOf(node)
    if (!origin || !names.includes(origin.name)) return false
    return origin.kind === 'free' || (origin.kind === 'package' && packages.includes(origin.module))
  }

  isCallOf(node: Node | undefined, packages: readonly string[], names: readonly string[]): boolean {
    return node?.type === T.CallExpression && this.isFrom(node.callee, packages, names)
  }

  /** The name of the global that `name` or `window.name` reads. */
  globalName(node?: Node): string | undefined {
    const object = objectOf(node)
    if (object) {
      return globalObjects.includes(this.globalName(object) ?? '') ? keyOf(node!) : undefined
    }
    const origin = this.originOf(node)
    return origin?.kind === 'free' ? origin.name : undefined
  }

  #findOrigin(node: Node): Origin | undefined {
    const object = objectOf(node)
    const variable = this.variableOf(object ?? node)
    if (!variable) {
      const isFree = node.type === T.Identifier && !isTemplateLocal(node)
      return isFree ? { kind: 'free', module: '', name: node.name } : undefined
    }
    const { node: declaration } = variable.defs[0]!
    if (declaration.parent?.type !== T.ImportDeclaration) {
      const isTopLevel = !object && this.topLevel.get(variable.name) === variable
      return isTopLevel ? { kind: 'file', module: this.file, name: variable.name } : undefined
    }
    const name = importedName(declaration, object && node)
    const target = resolveImport(this.root, this.file, declaration.parent.source.value)
    return name === undefined ? undefined : findOrigin(this.root, target, name)
  }
}

function importedName(specifier: Node, member?: Node): string | undefined {
  if (specifier.type === T.ImportNamespaceSpecifier) return member && keyOf(member)
  if (member) return undefined
  if (specifier.type !== T.ImportSpecifier) return 'default'
  return specifier.imported.type === T.Identifier
    ? specifier.imported.name
    : textOf(specifier.imported)
}

/** A name in a template that `v-for`, a slot or an inline function declares. */
function isTemplateLocal(node: TSESTree.Identifier): boolean {
  const container = (ancestorsOf(node) as unknown as AST.Node[]).find(
    (at) => at.type === 'VExpressionContainer',
  )
  if (!container) return false
  return !container.references.some(({ id, variable }) => id === (node as unknown) && !variable)
}
