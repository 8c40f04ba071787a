type OnChange = (change: StorageEventInit) => void

/** A `Storage` over a map, so that nothing of it is left when the sandbox has gone. */
export function storageOver(items: Map<string, string>, onChange?: OnChange): Storage {
  function change(key: string, newValue: string | null): void {
    const oldValue = items.get(key) ?? null
    if (newValue === null) items.delete(key)
    else items.set(key, newValue)
    if (newValue !== oldValue) onChange?.({ key, oldValue, newValue })
  }

  const storage: Storage = {
    get length() {
      return items.size
    },
    key: (index) => [...items.keys()][index] ?? null,
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, value) => change(key, String(value)),
    removeItem: (key) => change(key, null),
    clear() {
      items.clear()
      onChange?.({ key: null })
    },
  }

  // As in the real one, `Object.keys` lists what is stored.
  return new Proxy(storage, {
    get: (_, name: string): unknown => (name in storage ? storage[name] : items.get(name)),
    ownKeys: () => [...items.keys()],
    getOwnPropertyDescriptor: (_, name: string) =>
      items.has(name)
        ? { value: items.get(name), enumerable: true, configurable: true, writable: true }
        : undefined,
  })
}
