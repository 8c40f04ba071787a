import type { ApiRequest, Interceptor, Transport } from '@seawall/api-client'
import { sleep } from '@seawall/resilience'
import { toRaw } from 'vue'
import { withoutCacheConditions } from './cache-conditions.ts'
import { attemptsOf, markSimulated, type Call } from './history/call.ts'
import { toCurl } from './history/curl.ts'
import type { Model } from './model.ts'
import { failingSwitch, simulate } from './switches/simulate.ts'
import type { Switches } from './types.ts'

function noteCommand(call: Call, sent: ApiRequest, given: unknown, { clients }: Model): void {
  try {
    if (!call.isFromEarlierUser) call.curl = toCurl(withoutCacheConditions(sent, clients), given)
  } catch {
    // A request that cannot be written as a command is still sent.
  }
}

/** Wraps the transport, so that a body is seen as it leaves, and a fault is met as a real one is. */
export function aroundAttempt(model: Model, id: string): Interceptor {
  // Raw, so that an effect which makes a call does not come to depend on a switch.
  const switches = toRaw(model.switches)

  const step: Interceptor = (request, next) => {
    const real = request.transport!
    const call = model.history.get(id)
    // Its event has just been emitted. By the time that it is sent, a hedge may have begun another.
    const attempt = call && !call.end ? attemptsOf(call).at(-1) : undefined

    function noteStop(name: keyof Switches | undefined): void {
      if (attempt) attempt.stoppedBy = name
      if (call) markSimulated(call, name)
    }

    const transport: Transport = async (sent) => {
      if (call) noteCommand(call, sent, request.body, model)
      if (switches.delay > 0) {
        noteStop('delay')
        await sleep(switches.delay, sent.signal)
      }
      const name = failingSwitch(switches, sent)
      noteStop(name)
      return name ? simulate(name, sent) : real(sent)
    }
    return next({ ...request, transport })
  }
  step.affects = 'nothing'
  return step
}
