import tsParser from '@typescript-eslint/parser'
import { RuleTester } from 'eslint'
import { describe, it } from 'vitest'
import vueParser from 'vue-eslint-parser'
import seawall from '../src/index.ts'
import { createProject } from './project.ts'

Object.assign(RuleTester, { describe, it })

/**
 * Runs a rule's cases in a project that holds `files`. A case is its code, or an object with `code`
 * and perhaps a `path`. `invalid` groups its cases by the one message that each must get.
 */
export function testRule(name, { files, path: usualPath = 'src/example.ts', valid, invalid }) {
  const project = createProject(files)
  function expand(given) {
    const { path, data: _data, ...rest } = typeof given === 'string' ? { code: given } : given
    const isComponent = rest.code.startsWith('<')
    return {
      ...rest,
      filename: project.at(path ?? (isComponent ? 'src/Example.vue' : usualPath)),
      languageOptions: isComponent
        ? { parser: vueParser, parserOptions: { parser: tsParser } }
        : { parser: tsParser },
    }
  }
  new RuleTester().run(name, seawall.rules[name], {
    valid: valid.map(expand),
    invalid: Object.entries(invalid).flatMap(([messageId, cases]) =>
      cases.map((given) => ({
        ...expand(given),
        errors: [{ messageId, ...(given.data && { data: given.data }) }],
      })),
    ),
  })
}
