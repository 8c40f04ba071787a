import type { Pool, PoolClient } from 'pg'
import { untilAborted } from '../../until-aborted.ts'

/** pg reports a lost connection as an event too, which ends the process if nothing listens. */
export const ignoreLostConnection = (): void => undefined

async function connect(pool: Pool, signal: AbortSignal): Promise<PoolClient> {
  const connecting = pool.connect()
  try {
    return await untilAborted(connecting, signal)
  } catch (error) {
    connecting.then((late) => late.release(), ignoreLostConnection)
    throw error
  }
}

/** Resolves to whether it worked. */
function rollBack(client: PoolClient, signal: AbortSignal): Promise<boolean> {
  return untilAborted(client.query('ROLLBACK'), signal).then(
    () => true,
    () => false,
  )
}

/**
 * Runs `work` on one of the pool's connections, which goes back with no transaction open.
 * If it does not roll back before `signal` aborts, it is closed, and Postgres rolls back.
 */
export async function withClient<T>(
  pool: Pool,
  work: (client: PoolClient) => Promise<T>,
  signal = new AbortController().signal,
): Promise<T> {
  const client = await connect(pool, signal)
  client.on('error', ignoreLostConnection)
  let isSpoilt = false
  try {
    return await untilAborted(work(client), signal)
  } catch (error) {
    isSpoilt = signal.aborted || !(await rollBack(client, signal))
    throw error
  } finally {
    client.off('error', ignoreLostConnection)
    client.release(isSpoilt)
  }
}
