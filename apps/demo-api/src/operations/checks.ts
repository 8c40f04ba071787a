import * as Contract from '../contract/index.ts'
import { randomId } from '../crypto.ts'
import type { Services } from '../services.ts'
import type { Scope } from '../storm/scope.ts'

type Call = <T>(name: string, path: string, body?: unknown) => Promise<T>

const stepTimeout = 3000

const journeys: Record<
  Contract.CheckResult['name'],
  (call: Call, headers: Headers) => Promise<void>
> = {
  async reachability(call) {
    await call('health', '/health')
  },
  async purchase(call, headers) {
    await call('browse', '/products')
    const { accessToken } = await call<Contract.SignedIn>('sign-in', '/auth/guest', {})
    headers.set('authorization', `Bearer ${accessToken}`)
    const { id } = await call<Contract.Order>('order', '/orders', Contract.sampleOrder)
    await call('pay', `/${Contract.paymentProviders[0]}/charges`, { orderId: id })
  },
}

/** Calls this server over HTTP, in a sandbox that has the visitor's standing faults and settings. */
export function runChecks(
  origin: string,
  { scopes }: Services,
  scope: Scope,
): Promise<Contract.CheckResult[]> {
  const sandbox = randomId()
  scopes.sandbox(sandbox).storm = { ...scope.storm, scripts: {} }

  async function run(name: Contract.CheckResult['name']): Promise<Contract.CheckResult> {
    const headers = new Headers({
      [Contract.headerNames.sandbox]: sandbox,
      'content-type': 'application/json',
    })
    const steps: Contract.CheckResult['steps'] = []
    const call: Call = async <T>(name: string, path: string, body?: unknown) => {
      const step = { name, ok: false, status: 0, duration: 0 }
      const started = performance.now()
      steps.push(step)
      try {
        const init = body ? { method: 'POST', body: JSON.stringify(body) } : {}
        const response = await fetch(`${origin}/api${path}`, {
          ...init,
          headers,
          signal: AbortSignal.timeout(stepTimeout),
        })
        const data = (await response.json()) as T
        Object.assign(step, { ok: response.ok, status: response.status })
        if (!response.ok) throw new Error(`The step ${name} failed`)
        return data
      } finally {
        step.duration = Math.round(performance.now() - started)
      }
    }
    const at = Date.now()
    const ok = await journeys[name](call, headers).then(
      () => true,
      () => false,
    )
    const log = scope.log.child('checks')
    log[ok ? 'info' : 'error']('check', { check: name, decision: ok ? 'passed' : 'failed' })
    return { name, at, ok, steps }
  }
  return Promise.all([run('reachability'), run('purchase')])
}
