import type { PoolClient } from 'pg'

/** Savepoints are the handler's own business, so `ROLLBACK TO` is not among these. */
const transactionControl =
  /^\s*(begin|start\s+transaction|commit|end|abort|rollback(?!(\s+\w+)?\s+to\b))\b/i

function textOf(query: unknown): string {
  return typeof query === 'string' ? query : ((Object(query) as { text?: string }).text ?? '')
}

/**
 * The client as a handler gets it. The handler cannot end the transaction, which would commit its
 * write without the key. Nor can it query after `takeBack`, when another request may have the client.
 */
export function lendClient(client: PoolClient): { tx: PoolClient; takeBack: () => void } {
  let isLent = true

  function query(...args: Parameters<PoolClient['query']>): unknown {
    if (!isLent) {
      return Promise.reject(new Error('tx was used after its transaction had ended.'))
    }
    if (transactionControl.test(textOf(args[0]))) {
      const message = 'tx is in a transaction already. Do not begin, commit or roll back on it.'
      return Promise.reject(new Error(message))
    }
    return client.query(...args)
  }

  // Some query builders release what they take for a pool's client.
  const overrides: Record<PropertyKey, unknown> = { query, release: () => undefined }
  const tx = new Proxy(client, {
    get: (target, name): unknown =>
      Object.hasOwn(overrides, name) ? overrides[name] : Reflect.get(target, name),
  })
  return { tx, takeBack: () => (isLent = false) }
}
