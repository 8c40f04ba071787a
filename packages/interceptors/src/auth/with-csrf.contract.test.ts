import { expect, it } from 'vitest'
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
})
