import { expect, it, vi } from 'vitest'
import { withCsrf } from '../index.ts'
import { inBrowser, onBothTransports } from '../../test/connect.ts'

onBothTransports('withCsrf', (connect) => {
  it('adds the CSRF token to writes only', async () => {
    if (inBrowser) document.cookie = 'XSRF-TOKEN=a%2Fb'
    const { api, sent } = await connect({}, [withCsrf(inBrowser ? {} : { getToken: () => 'a/b' })])
    await api.get('/')
    await api.delete('/')
    await api.post('/', {}, { csrf: false })
    expect(await sent('x-xsrf-token')).toEqual([undefined, 'a/b', undefined])
  })

  function rotating(first) {
    let token = first
    const refresh = vi.fn(async () => void (token = 'new'))
    return { refresh, csrf: withCsrf({ getToken: () => token, refresh }) }
  }
  const needsNew = { unless: { headers: { 'x-xsrf-token': 'new' }, reply: { status: 419 } } }

  it.each([
    { first: undefined, requests: 3 },
    { first: 'old', requests: 6 },
  ])('gets one new token for writes that had $first', async ({ first, requests }) => {
    const { refresh, csrf } = rotating(first)
    const { api, count } = await connect(needsNew, [csrf])
    await Promise.all([api.post('/a'), api.post('/b'), api.post('/c')])
    expect(refresh).toHaveBeenCalledOnce()
    expect(await count()).toBe(requests)
  })

  it('repeats a write once at most, and only after a 419', async () => {
    const paths = { '/stale': [{ status: 419 }], '/denied': [{ status: 403 }] }
    const { api, count } = await connect({ paths }, [rotating('old').csrf])
    await expect(api.post('/stale')).rejects.toMatchObject({ status: 419 })
    await expect(api.post('/denied')).rejects.toMatchObject({ status: 403 })
    expect(await count()).toBe(3)
  })
})
