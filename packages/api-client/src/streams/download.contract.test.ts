import { expect, it } from 'vitest'
import { onEveryTransport } from '../../test/transports.ts'
import { download } from '../index.ts'

onEveryTransport('download', (connect) => {
  it("gives the Blob with the server's name for it, else the URL's", async () => {
    const headers = {
      'content-type': 'text/csv',
      'content-disposition': 'attachment; filename="a b.csv"',
    }
    const { api } = await connect({ paths: { '/export': [{ text: 'a,b', headers }], '*': [{}] } })
    const { blob, filename } = await download(api, '/export')
    expect([await blob.text(), blob.type, filename]).toEqual(['a,b', 'text/csv', 'a b.csv'])
    expect((await download(api, '/files/caf%C3%A9.pdf?v=1')).filename).toBe('café.pdf')
  })
})
