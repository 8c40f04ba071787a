import type { ApiRequest, Interceptor, Transport } from '@seawall/api-client'
import { toRaw } from 'vue'
import type { Call } from './history/call.ts'
import { toCurl } from './history/curl.ts'
import type { Model } from './model.ts'
import { madeUpAnswer } from './switches/obey.ts'

function noteCommand(call: Call | undefined, sent: ApiRequest, given: unknown): void {
  try {
    if (call) call.curl = toCurl(sent, given)
  } catch {
    // A request that cannot be written as a command is still sent.
  }
}

/** Stands in for the transport, so that a body is seen as it leaves, and a fault is met as a real one is. */
export function aroundAttempt(model: Model, id: string): Interceptor {
  // Raw, so that an effect which makes a call does not come to depend on a switch.
  const switches = toRaw(model.switches)
  return (request, next) => {
    const real = request.transport!
    const transport: Transport = async (sent) => {
      noteCommand(model.history.get(id), sent, request.body)
      return (await madeUpAnswer(switches, sent)) ?? real(sent)
    }
    return next({ ...request, transport })
  }
}
