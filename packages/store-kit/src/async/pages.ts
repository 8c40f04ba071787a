/** Without `total` or `hasNext`, a full page is taken to have a next one. */
export interface Page<Item> {
  items: Item[]
  total?: number
  hasNext?: boolean
}

/** A server may page by a size of its own, so its `hasNext` counts for more than ours. */
export function countPages(
  { items, total, hasNext }: Page<unknown>,
  number: number,
  { size, isGiven }: { size: number; isGiven: boolean },
): number | undefined {
  if (total == null) return
  const pagesOf = (rows: number): number => Math.max(1, Math.ceil(total / rows))
  if (hasNext == null || !items.length) return pagesOf(size)
  return hasNext ? Math.max(number + 1, pagesOf(isGiven ? size : items.length)) : number
}

interface Pager<Item> {
  fetch: (number: number) => Promise<Page<Item>>
  count: (result: Page<Item>, number: number) => number | undefined
  /** The page that was loaded last. */
  shown: number | undefined
}

/**
 * The wanted page, or one that exists if it is past the end and the server does not say where that
 * is: the nearest that is known, or the last one by the total on page 1, or page 1.
 */
export async function fetchExistingPage<Item>(
  wanted: number,
  { fetch, count, shown }: Pager<Item>,
): Promise<{ number: number; result: Page<Item> }> {
  async function find(number: number): Promise<{ number: number; result: Page<Item> } | undefined> {
    try {
      const result = await fetch(number)
      // The step from a full last page to an empty one is how a list without a total ends.
      return isBeyondEnd(result) && number - 1 !== shown ? undefined : { number, result }
    } catch (error) {
      if (!isNotFound(error)) throw error
    }
  }

  if (wanted === 1) return { number: 1, result: await fetch(1) }
  const isNearShown = shown !== undefined && wanted > 2 && wanted <= shown + 1
  const found = (await find(wanted)) ?? (isNearShown ? await find(wanted - 1) : undefined)
  if (found) return found

  const first = { number: 1, result: await fetch(1) }
  const last = Math.min(count(first.result, 1) ?? 1, wanted - 1)
  return (last > 1 ? await find(last) : undefined) ?? first
}

function isBeyondEnd({ items, total, hasNext }: Page<unknown>): boolean {
  return !items.length && total == null && !hasNext
}

function isNotFound(error: unknown): boolean {
  const { kind, status, response } = Object(error) as {
    kind?: string
    status?: number
    response?: { status?: number }
  }
  return kind === 'not-found' || [404, 416].includes(status ?? response?.status ?? 0)
}
