import {
  getCurrentInstance,
  getCurrentScope,
  type ComponentInternalInstance,
  type EffectScope,
  type VNode,
} from 'vue'

type Instance = ComponentInternalInstance

/**
 * The component that the current scope ends with. A store has none, although a component may be
 * the first to use it.
 */
export function owningComponent(): Instance | undefined {
  const instance = getCurrentInstance() as (Instance & { scope: EffectScope }) | null
  let scope: (EffectScope & { parent?: EffectScope }) | undefined = getCurrentScope()
  while (scope && scope !== instance?.scope) scope = scope.parent
  return scope && instance ? instance : undefined
}

/** The component and those above it, as far as each is the child of a `<KeepAlive>`. */
function keptAncestors(instance: Instance | undefined): Instance[] {
  const kept: Instance[] = []
  for (let node = instance; node?.parent; node = node.parent) {
    if ('__isKeepAlive' in node.parent.type) kept.push(node)
  }
  return kept
}

export function isKeptAlive(instance: Instance | undefined): boolean {
  return keptAncestors(instance).length > 0
}

/**
 * Whether a `<KeepAlive>` has put the component away. `onDeactivated` would be too late: it comes
 * after the component's watchers have reacted to the change that hid it.
 */
export function isHidden(instance: Instance | undefined): boolean {
  return keptAncestors(instance).some((node) => {
    const shown: VNode & { ssContent?: VNode | null } = node.parent!.subTree
    return (shown.ssContent ?? shown).component !== node
  })
}
