const limit = 1000

/** Finds or makes a key's state. Past the limit, the key that was used longest ago is forgotten. */
export function registry<T>(
  create: (key: string) => T,
  states = new Map<string, T>(),
): (key: string) => T {
  return (key) => {
    let state = states.get(key)
    // The order of use matters only once something must go.
    if (state && states.size < limit) return state
    state ??= create(key)
    states.delete(key)
    states.set(key, state)
    if (states.size > limit) states.delete(states.keys().next().value!)
    return state
  }
}
