import { join } from 'node:path'
import { build, defaultClientConditions } from 'vite'
import { expect, it } from 'vitest'

async function bundle(entry) {
  const { output } = await build({
    configFile: false,
    logLevel: 'error',
    define: { 'process.env.NODE_ENV': '"production"' },
    resolve: { conditions: ['@seawall/source', ...defaultClientConditions] },
    build: {
      write: false,
      lib: { entry: join(import.meta.dirname, '../src', entry), formats: ['es'] },
      rolldownOptions: { external: [/^@seawall\//, /^@?vue/] },
    },
  }).then(([first]) => first)
  return output.map(({ code }) => code).join('')
}

it('leaves the inspector out of a production build, unless it is asked for', async () => {
  const [usual, asked] = [await bundle('index.ts'), await bundle('production.ts')]
  expect([usual.includes('Copy as curl'), asked.includes('Copy as curl')]).toEqual([false, true])
  expect(usual.length).toBeLessThan(500)
})
