export const isPath = (base: string): boolean => /^\/(?!\/)/.test(base)

export const withoutClosingSlash = (path: string): string => path.replace(/\/$/, '')

/** Whether `path` is `folder` or lies in it, as for a cookie's Path. */
export function isWithin(path: string, folder: string): boolean {
  return path === folder || path.startsWith(`${withoutClosingSlash(folder)}/`)
}

/** A path lies below the app's own base, as it does for `$fetch`. */
export function resolveBase(base: string, appBase: string): string {
  if (/^https?:\/\//i.test(base)) return base
  if (!isPath(base)) {
    throw new TypeError('A base URL of Seawall must begin with http://, https:// or one slash.')
  }
  const root = withoutClosingSlash(appBase)
  return isPath(appBase) && !isWithin(base, root) ? root + base : base
}
