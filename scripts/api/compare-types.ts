import ts from 'typescript'

/** Whether a program gives values of a type to the package, or gets them from it. */
export type Flow = 'given' | 'got'

const opposite = (flow: Flow): Flow => (flow === 'given' ? 'got' : 'given')

/** What stands for any type, or for one that only a program's own types settle. */
const open =
  ts.TypeFlags.Any |
  ts.TypeFlags.TypeParameter |
  ts.TypeFlags.Conditional |
  ts.TypeFlags.IndexedAccess |
  ts.TypeFlags.Index |
  ts.TypeFlags.Substitution

function isOpen(type: ts.Type): boolean {
  // Such as `${keyof State & string}.${string}`.
  const isComposed = type.isIntersection() || (type.flags & ts.TypeFlags.TemplateLiteral) !== 0
  const isText = (part: ts.Type): boolean => (part.flags & ts.TypeFlags.Object) === 0
  const { types: parts = [] } = isComposed ? (type as ts.TemplateLiteralType) : {}
  return (type.flags & open) !== 0 || (parts.every(isText) && parts.some(isOpen))
}
const isStructured = (type: ts.Type): boolean =>
  (type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection)) !== 0
const isOptional = (symbol: ts.Symbol): boolean => (symbol.flags & ts.SymbolFlags.Optional) !== 0
const membersOf = (type: ts.Type): ts.Type[] => (type.isUnion() ? type.types : [type])

function isPublic({ valueDeclaration, name }: ts.Symbol): boolean {
  const flags = valueDeclaration ? ts.getCombinedModifierFlags(valueDeclaration) : 0
  return (flags & ts.ModifierFlags.Private) === 0 && !name.startsWith('__') && !name.startsWith('#')
}

function leastArguments({ parameters }: ts.Signature): number {
  const isNeeded = ({ valueDeclaration: node }: ts.Symbol): boolean =>
    !!node && ts.isParameter(node) && !node.questionToken && !node.dotDotDotToken
  return parameters.filter(isNeeded).length
}

/**
 * Finds where a program that compiled against one type would not against another. Assignability
 * alone will not do: it misses an option that is gone, and takes a new error code for a break.
 */
export class Comparison {
  readonly #checker: ts.TypeChecker
  /** A pair that is being compared counts as compatible meanwhile, which ends a recursion. */
  readonly #known = {
    given: new Map<ts.Type, Map<ts.Type, string[]>>(),
    got: new Map<ts.Type, Map<ts.Type, string[]>>(),
  }
  readonly #handles: ReadonlySet<ts.Symbol>
  #depth = 0

  /** `handles` are the types that a program gets from a factory and only passes on, such as a client. */
  constructor(checker: ts.TypeChecker, handles: ReadonlySet<ts.Symbol>) {
    this.#checker = checker
    this.#handles = handles
  }

  /** Each is a path below the type, and what has happened there. */
  breaks(before: ts.Type, now: ts.Type, flow: Flow): string[] {
    // A generic type may make new types without end.
    if (before === now || isOpen(before) || isOpen(now) || this.#depth > 40) return []
    if (flow === 'given' && this.#handles.has(before.symbol)) return this.breaks(before, now, 'got')
    const pairs = this.#known[flow].get(before) ?? new Map<ts.Type, string[]>()
    this.#known[flow].set(before, pairs)
    if (!pairs.has(now)) {
      pairs.set(now, [])
      this.#depth += 1
      pairs.set(now, this.#compare(before, now, flow))
      this.#depth -= 1
    }
    return pairs.get(now)!
  }

  #compare(before: ts.Type, now: ts.Type, flow: Flow): string[] {
    const checker = this.#checker
    const fits =
      flow === 'given'
        ? checker.isTypeAssignableTo(before, now)
        : checker.isTypeAssignableTo(now, before)
    if (before.isUnion() || now.isUnion()) return this.#compareUnions(before, now, flow)
    if (isStructured(before) && isStructured(now)) return this.#compareObjects(before, now, flow)
    const wasNothing = flow === 'got' && (before.flags & ts.TypeFlags.Void) !== 0
    return fits || wasNothing ? [] : [this.#changed(before, now)]
  }

  #changed(before: ts.Type, now: ts.Type): string {
    return `: was ${this.#checker.typeToString(before)}, is ${this.#checker.typeToString(now)}`
  }

  #compareUnions(before: ts.Type, now: ts.Type, flow: Flow): string[] {
    const [olds, news] = [membersOf(before), membersOf(now)]
    const fit = (old: ts.Type, next: ts.Type): boolean => this.breaks(old, next, flow).length === 0
    // A program may name a literal or a variant that it gets, so those must stay too.
    const mustStay =
      flow === 'given' ? olds : olds.filter((old) => old.isLiteral() || isStructured(old))
    const lost = mustStay.find((old) => !news.some((next) => fit(old, next)))
    if (lost) {
      const objects = news.filter(isStructured)
      const hasOneHeir = isStructured(lost) && objects.length === 1
      return hasOneHeir ? this.breaks(lost, objects[0]!, flow) : [this.#changed(before, now)]
    }
    if (flow === 'given') return []
    // One more literal or variant is an addition. Another kind of value, such as `undefined`, is not.
    const isAddition = (next: ts.Type): boolean =>
      (next.isLiteral() && olds.some((old) => old.isLiteral())) ||
      (isStructured(next) && olds.filter(isStructured).length > 1)
    const isCovered = news.every((next) => isAddition(next) || olds.some((old) => fit(old, next)))
    return isCovered ? [] : [this.#changed(before, now)]
  }

  #compareObjects(before: ts.Type, now: ts.Type, flow: Flow): string[] {
    const checker = this.#checker
    const { target } = before as ts.TypeReference
    if (target && target === (now as ts.TypeReference).target) {
      // Such as two promises, or two arrays.
      const heirs = checker.getTypeArguments(now as ts.TypeReference)
      const own = checker
        .getTypeArguments(before as ts.TypeReference)
        .slice(0, target.typeParameters?.length)
      return own.flatMap((argument, place) => this.breaks(argument, heirs[place]!, flow))
    }
    return [
      ...this.#compareMembers(before, now, flow),
      ...this.#compareOverloads(before.getCallSignatures(), now.getCallSignatures(), flow),
      ...this.#compareOverloads(
        before.getConstructSignatures(),
        now.getConstructSignatures(),
        flow,
      ),
    ]
  }

  #compareMembers(before: ts.Type, now: ts.Type, flow: Flow): string[] {
    const typeOf = (member: ts.Symbol): ts.Type => this.#checker.getTypeOfSymbol(member)
    const changed = before
      .getProperties()
      .filter(isPublic)
      .flatMap((member) => {
        const heir = now.getProperty(member.name)
        const found = heir ? this.breaks(typeOf(member), typeOf(heir), flow) : [': is gone']
        return found.map((one) => `.${member.name}${one}`)
      })
    if (flow === 'got') return changed
    const needed = now.getProperties().filter((member) => isPublic(member) && !isOptional(member))
    const fresh = needed.filter(({ name }) => {
      const earlier = before.getProperty(name)
      return !earlier || isOptional(earlier)
    })
    return [...changed, ...fresh.map(({ name }) => `.${name}: is now required`)]
  }

  #compareOverloads(
    before: readonly ts.Signature[],
    now: readonly ts.Signature[],
    flow: Flow,
  ): string[] {
    return before.flatMap((signature) => {
      const tries = now.map((heir) => this.#compareSignatures(signature, heir, flow))
      return tries.some((found) => found.length === 0)
        ? []
        : (tries[0] ?? [': can no longer be called'])
    })
  }

  #compareSignatures(before: ts.Signature, now: ts.Signature, flow: Flow): string[] {
    if (flow === 'got' && leastArguments(now) > leastArguments(before))
      return ['(): needs more arguments']
    if (now.parameters.length < before.parameters.length) return ['(): has fewer parameters']
    const parameters = before.parameters.flatMap(({ name }, place) => {
      const found = this.breaks(
        before.getTypeParameterAtPosition(place),
        now.getTypeParameterAtPosition(place),
        opposite(flow),
      )
      return found.map((one) => `(${name})${one}`)
    })
    const result = this.breaks(before.getReturnType(), now.getReturnType(), flow)
    return [...parameters, ...result.map((one) => `()${one}`)]
  }
}
