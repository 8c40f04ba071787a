import { spawnSync } from 'node:child_process'
import { globSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { basename, dirname, join } from 'node:path'
import { expect, test } from '@playwright/test'
import { installLines } from '../build/rules-install.ts'
import { readUsage } from '../build/rules-usage.ts'

const app = join(import.meta.dirname, '..')
const rules = globSync(join(app, 'rules/*/rule.ts')).map(dirname)
const usageIn = (folder) => readUsage(join(folder, 'usage.md'))

/** Without the condition `@seawall/source`, so the packages are their built selves. */
const tsconfig = {
  compilerOptions: {
    strict: true,
    noEmit: true,
    noUnusedLocals: true,
    noUncheckedIndexedAccess: true,
    verbatimModuleSyntax: true,
    skipLibCheck: true,
    allowJs: true,
    checkJs: true,
    target: 'ES2023',
    module: 'Preserve',
    moduleDetection: 'force',
    types: ['node', 'vite/client'],
  },
  vueCompilerOptions: {
    checkUnknownComponents: true,
    checkUnknownProps: true,
    dataAttributes: ['data-*', 'aria-*'],
  },
}

/** In a folder of the app's, from which the packages can be found. */
function withFolder(use) {
  const folder = mkdtempSync(join(app, 'node_modules/.snippets-'))
  try {
    return use(folder)
  } finally {
    rmSync(folder, { recursive: true })
  }
}

/** The compiler's complaints about these files, as one program in which each is a module. */
const compile = (files: Record<string, string>) =>
  withFolder((folder) => {
    for (const [name, code] of Object.entries(files)) writeFileSync(join(folder, name), code)
    const config = { ...tsconfig, files: Object.keys(files) }
    writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(config))
    const compiler = createRequire(import.meta.url).resolve('vue-tsc/bin/vue-tsc.js')
    const { stdout } = spawnSync(process.execPath, [compiler, '--pretty', 'false'], {
      cwd: folder,
      encoding: 'utf8',
    })
    return stdout.split(/\n(?! )/).filter(Boolean)
  })

test('each snippet compiles alone against the built packages', () => {
  const snippets = rules.flatMap((folder) =>
    usageIn(folder)
      .snippets.filter(({ language }) => ['ts', 'js', 'vue'].includes(language))
      .map(({ language, code }, index) => [`${basename(folder)}.${index}.${language}`, code]),
  )
  expect(snippets.length).toBeGreaterThan(rules.length)
  // A name that is only declared compiles, and is missing in the reader's app.
  expect(snippets.filter(([, code]) => /^declare |@ts-|\bas any\b/m.test(code))).toEqual([])

  // These prove that the compiler looks: at a name of another snippet, and into a template.
  const wrong = {
    'wrong.ts': "await api.get('/orders')",
    'wrong.vue':
      '<script setup lang="ts">\n// Nothing is imported.\n</script><template><AsyncState /></template>',
  }
  expect(compile({ ...Object.fromEntries(snippets), ...wrong })).toEqual([
    expect.stringMatching(/^wrong\.ts.*'api'/),
    expect.stringMatching(/^wrong\.vue.*'AsyncState'/),
  ])
})

test('a guide that does not exist is refused', () => {
  withFolder((folder) => {
    const text = 'Do this.\n\n```sh\nls\n```\n\n- Guide: `docs/guides/none.md`\n- Keywords: none\n'
    writeFileSync(join(folder, 'usage.md'), text)
    expect(() => usageIn(folder)).toThrow('The manual has no page docs/guides/none.md.')
  })
})

test('an install line has the peers that an import needs, and tools apart', () => {
  const code = `import { useQueryState } from '@seawall/store-kit/router'
import {
  recommended,
} from '@seawall/interceptors'
import { it } from 'vitest'
import { ref } from 'vue'`
  expect(installLines([{ language: 'ts', code }]).split('\n')).toEqual([
    'npm install @seawall/api-client @seawall/interceptors @seawall/resilience @seawall/store-kit pinia vue-router',
    'npm install --save-dev vitest',
  ])
})
