import ts from 'typescript'
import {
  genericOf,
  isOfKind,
  isOpen,
  isOptional,
  isReachable,
  isReadonly,
  isStructured,
  leastArguments,
  membersOf,
  mostArguments,
  publicMembersOf,
} from './facts.ts'

/** Whether a program gives values of a type to the package, or gets them from it. */
export type Flow = 'given' | 'got'

const opposite = (flow: Flow): Flow => (flow === 'given' ? 'got' : 'given')

const below = (step: string, found: string[]): string[] => found.map((one) => step + one)

/** Whether only a program's own types could settle a comparison. */
function isUndecided(before: ts.Type, now: ts.Type, flow: Flow): boolean {
  if (isOpen(now)) return true
  const tookAnything = flow === 'given' && isOfKind(before, ts.TypeFlags.Any)
  return isOpen(before) && !tookAnything && !before.isTypeParameter()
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
    if (before === now || isUndecided(before, now, flow) || this.#depth > 40) return []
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

  /** A program may name type arguments, so their number and their bounds must hold. */
  breaksOfTypeParameters(before: readonly ts.Type[] = [], now: readonly ts.Type[] = []): string[] {
    const least = (all: readonly ts.Type[]): number => all.filter((one) => !one.getDefault()).length
    const boundOf = (type: ts.Type): ts.Type =>
      type.getConstraint() ?? this.#checker.getUnknownType()
    if (now.length < before.length) return ['<>: has fewer type parameters']
    if (before.length > 0 && least(now) > least(before)) return ['<>: needs more type arguments']
    return before.flatMap((old, place) =>
      below(`<${old.symbol.name}>`, this.breaks(boundOf(old), boundOf(now[place]!), 'given')),
    )
  }

  #compare(before: ts.Type, now: ts.Type, flow: Flow): string[] {
    const checker = this.#checker
    if (isOfKind(before, ts.TypeFlags.Any)) return this.breaks(checker.getUnknownType(), now, flow)
    const fits =
      flow === 'given'
        ? checker.isTypeAssignableTo(before, now)
        : checker.isTypeAssignableTo(now, before)
    if (before.isUnion() || now.isUnion()) return this.#compareUnions(before, now, flow)
    if (isStructured(before) && isStructured(now)) return this.#compareObjects(before, now, flow)
    const wasNothing = flow === 'got' && isOfKind(before, ts.TypeFlags.Void)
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
    const target = genericOf(before)
    // What takes a readonly array takes a plain one too.
    const takesAnyArray =
      flow === 'given' && target?.symbol?.name === 'Array' && checker.isArrayType(now)
    if (takesAnyArray || (target && target === genericOf(now))) {
      // Such as two promises, or two arrays.
      const heirs = checker.getTypeArguments(now as ts.TypeReference)
      const own = checker
        .getTypeArguments(before as ts.TypeReference)
        .slice(0, target.typeParameters?.length)
      return own.flatMap((argument, place) => this.breaks(argument, heirs[place]!, flow))
    }
    return [
      ...this.#compareMembers(before, now, flow),
      ...this.#compareIndexes(before, now, flow),
      ...this.#compareOverloads(before.getCallSignatures(), now.getCallSignatures(), flow),
      ...this.#compareOverloads(
        before.getConstructSignatures(),
        now.getConstructSignatures(),
        flow,
      ),
    ]
  }

  #compareMembers(before: ts.Type, now: ts.Type, flow: Flow): string[] {
    const heirs = publicMembersOf(now)
    const changed = publicMembersOf(before).flatMap((member) => {
      const heir = heirs.find(({ name }) => name === member.name)
      return below(`.${member.name}`, this.#compareMember(member, heir, flow))
    })
    if (flow === 'got') return changed
    const wasNeeded = ({ name }: ts.Symbol): boolean =>
      before.getProperties().some((member) => member.name === name && !isOptional(member))
    const fresh = heirs.filter((heir) => !isOptional(heir) && !wasNeeded(heir))
    return [...changed, ...fresh.map(({ name }) => `.${name}: is now required`)]
  }

  #compareMember(before: ts.Symbol, now: ts.Symbol | undefined, flow: Flow): string[] {
    if (!now) return [': is gone']
    if (flow === 'got' && isReadonly(now) && !isReadonly(before)) return [': is now readonly']
    const checker = this.#checker
    return this.breaks(checker.getTypeOfSymbol(before), checker.getTypeOfSymbol(now), flow)
  }

  #compareIndexes(before: ts.Type, now: ts.Type, flow: Flow): string[] {
    const [old, heir] = [before.getStringIndexType(), now.getStringIndexType()]
    if (!old) return []
    return below('[]', heir ? this.breaks(old, heir, flow) : [': is gone'])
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
    if (mostArguments(now) < mostArguments(before)) return ['(): has fewer parameters']
    if (isReachable(before.declaration) && !isReachable(now.declaration)) return [': is not public']
    const generics =
      flow === 'got' ? this.breaksOfTypeParameters(before.typeParameters, now.typeParameters) : []
    const parameters = before.parameters.flatMap(({ name }, place) => {
      const found = this.breaks(
        before.getTypeParameterAtPosition(place),
        now.getTypeParameterAtPosition(place),
        opposite(flow),
      )
      return below(`(${name})`, found)
    })
    const result = this.breaks(before.getReturnType(), now.getReturnType(), flow)
    return [...generics, ...parameters, ...below('()', result)]
  }
}
