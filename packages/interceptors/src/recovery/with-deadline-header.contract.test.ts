import { expect, it } from 'vitest'
import { recommended, withDeadlineHeader } from '../index.ts'
import { onBothTransports } from '../../test/connect.ts'

onBothTransports('withDeadlineHeader', (connect) => {
  it('tells the server the lesser of the timeout and what is left of the deadline', async () => {
    const { api, sent } = await connect({}, recommended({ perAttempt: [withDeadlineHeader()] }))
    await api.get('/')
    await api.get('/', { deadline: 9000 })
    await api.get('/', { timeout: false })
    const [usual, left, none] = await sent('x-request-timeout')
    expect([usual, left <= 9000 && left > 0, none]).toEqual(['10000', true, undefined])
  })
})
