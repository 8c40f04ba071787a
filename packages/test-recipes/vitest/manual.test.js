import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'

const read = (path) => readFileSync(new URL(path, import.meta.url), 'utf8')

test('each example in the manual is a file that runs here', () => {
  const page = read('../../../docs/guides/testing.md')
  const examples = [...page.matchAll(/^`(.+)`\n\n```js\n([^]*?)^```/gm)]
  expect(examples).toHaveLength(page.split('```js').length - 1)
  expect(examples).not.toEqual([])
  for (const [, path, code] of examples) expect(code).toBe(read(`../${path}`))
})
