import { failure } from '@seawall/test-support'
import { expect, it } from 'vitest'
import { z } from 'zod'
import { onEveryTransport } from '../../test/transports.ts'
import { readLines } from '../index.ts'
const all = (items) => Array.fromAsync(items)

onEveryTransport('readLines', (connect) => {
  it("yields each line's JSON, with the client's bigIntegers", async () => {
    const text = '\uFEFF{"a":"é"}\r\n\n  \n1311768467463790321\nnull'
    const { api } = await connect({ text }, { bigIntegers: 'string' })
    expect(await all(readLines(api, '/'))).toEqual([{ a: 'é' }, '1311768467463790321', null])
  })

  it.each([
    [{ text: '1\n{"a":' }, {}, /cut-off JSON in item 2/],
    [{ text: '<!doctype html>' }, {}, /HTML page/],
    [{ bytes: [34, 0xe9, 34] }, {}, /UTF-8/],
    [{ text: '1234', repeat: 9 }, { maxLineSize: 10 }, /maxLineSize/],
    [{ text: '"a"' }, { schema: z.number() }, /schema/],
    [{ text: '1\n2\n3\n4\n', fault: 'cut' }, {}, /did not answer/],
  ])('names what is wrong (%#)', async (reply, options, message) => {
    const { api } = await connect(reply)
    expect((await failure(all(readLines(api, '/', options)))).message).toMatch(message)
  })
})
