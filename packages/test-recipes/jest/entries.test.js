/** @jest-environment jsdom */
// jsdom as it comes, with no fetch and no TextDecoder.
import { readFileSync } from 'node:fs'
import { expect, test } from '@jest/globals'

const manifestOf = (folder) => JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'))

const entries = Object.keys(manifestOf('.').devDependencies)
  .filter((name) => name.startsWith('@seawall/'))
  .flatMap((name) =>
    Object.entries(manifestOf(`node_modules/${name}`).exports)
      .filter(([, target]) => typeof target === 'object')
      .map(([subpath]) => name + subpath.slice(1)),
  )
  // undici itself cannot load here. The scenarios import this entry in the recipe's environment.
  .filter((entry) => entry !== '@seawall/api-client/node')

test.each(entries)('%s can be imported', async (entry) => {
  await expect(import(entry)).resolves.toBeDefined()
})
