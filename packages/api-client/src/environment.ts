declare const process: { env: { NODE_ENV?: string } }

/** The page's address, or nothing on a server. */
export const pageUrl = (): string | undefined => (globalThis.location as Location | undefined)?.href

interface NodeProcess {
  getBuiltinModule?: (name: string) => unknown
}

/** One of Node's own modules, if it is here. Found at run time, because an import would not bundle for a browser. */
export function nodeModule<Module>(name: string): Module | undefined {
  const { process } = globalThis as { process?: NodeProcess }
  return process?.getBuiltinModule?.(name) as Module | undefined
}

/**
 * Whether `process.env.NODE_ENV` can be read: a bundler has replaced it, or this is a server. Compare
 * it with `production` in the same condition, so that a bundler can drop what that guards.
 */
export function hasNodeEnv(): boolean {
  try {
    void process.env.NODE_ENV
    return true
  } catch {
    return false
  }
}
