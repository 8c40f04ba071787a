import { sleep, systemClock, type ClockOption } from '../time/clock.ts'
import { BulkheadFullError, RateLimitError } from './errors.ts'
import { contain } from '../events/events.ts'
import { check, checkCount, checkNumber } from '../options.ts'
import { definePolicy, type Context, type Policy } from './policy.ts'
import { untilAborted } from '../time/signal.ts'
import type { Limiter } from '../limiters/types.ts'
import { bulkhead, type Bulkhead } from './bulkhead.ts'

export type RateLimitEvent =
  | { type: 'wait'; delay: number; scope: string | undefined }
  | { type: 'reject'; retryAfter: number; scope: string | undefined }

export interface RateLimitOptions extends ClockOption {
  /** The longest wait in ms. With 0, a call without room is refused. Default: 30 000. */
  maxWait?: number
  /** The most calls that wait for one key. Default: 1000. */
  queue?: number
  onEvent?: (event: RateLimitEvent, context: Context) => void
}

/** The calls that wait for one key. Only the first of them asks the limiter. */
interface Line {
  turns: Bulkhead
  nextAt: number
  scope?: string
}

/** Holds each call until the limiter has room for the context's `key` and `weight`. */
export function rateLimit(
  limiter: Limiter,
  { maxWait = 30_000, queue = 1000, onEvent, clock = systemClock }: RateLimitOptions = {},
): Policy {
  check({ limiter }, 'a limiter', (given) => typeof given?.take === 'function')
  checkNumber({ maxWait })
  checkCount({ queue })
  const emit = contain(onEvent)
  const lines = new Map<string | undefined, Line>()

  function refusal(retryAfter: number, scope: string | undefined, context: Context): Error {
    emit?.({ type: 'reject', retryAfter, scope }, context)
    return new RateLimitError(retryAfter, scope)
  }

  async function waitForRoom(context: Context, latest: number, line?: Line): Promise<void> {
    const { signal, key, weight } = context
    for (;;) {
      const decision = await untilAborted(Promise.resolve(limiter.take(key, weight)), signal)
      const { allowed, scope } = decision
      const delay = allowed ? decision.delay : decision.retryAfter
      if (allowed && !delay) return
      const nextAt = clock.now() + delay
      if (!line || nextAt > latest) throw refusal(delay, scope, context)
      Object.assign(line, { nextAt, scope })
      emit?.({ type: 'wait', delay, scope }, context)
      await sleep(delay, signal, clock)
      if (allowed) return
    }
  }

  async function waitInLine(context: Context): Promise<void> {
    const { key, deadline = Infinity } = context
    const latest = Math.min(clock.now() + maxWait, deadline)
    const line = lines.get(key) ?? { turns: bulkhead({ limit: 1, queue, clock }), nextAt: 0 }
    lines.set(key, line)
    try {
      if (line.nextAt > latest) throw new BulkheadFullError('expired')
      await line.turns.run(() => waitForRoom(context, latest, line), {
        ...context,
        deadline: latest,
      })
    } catch (error) {
      if (!(error instanceof BulkheadFullError)) throw error
      throw refusal(Math.max(0, line.nextAt - clock.now()), line.scope, context)
    } finally {
      if (!line.turns.active && lines.get(key) === line) lines.delete(key)
    }
  }

  return definePolicy(async (task, context) => {
    await (maxWait ? waitInLine(context) : waitForRoom(context, 0))
    context.signal.throwIfAborted()
    return task(context)
  })
}
