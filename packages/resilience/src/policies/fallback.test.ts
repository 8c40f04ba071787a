import { describe, expect, it } from 'vitest'
import { boom, fail, useFakeTime } from '../../test/fake-time.ts'
import * as r from '../index.ts'

useFakeTime()

describe('fallback', () => {
  it('substitutes for a failure or a refusal, but not for a cancellation', async () => {
    expect(await r.fallback('spare').run(fail)).toBe('spare')
    const refuse = () => Promise.reject(new r.CircuitOpenError())
    expect(await r.fallback((error) => error.name).run(refuse)).toBe('CircuitOpenError')
    const cancel = () => AbortSignal.abort().throwIfAborted()
    await expect(r.fallback(1).run(cancel)).rejects.toMatchObject({ name: 'AbortError' })
    await expect(r.fallback(1, { shouldFallback: () => false }).run(fail)).rejects.toBe(boom)
  })
})
