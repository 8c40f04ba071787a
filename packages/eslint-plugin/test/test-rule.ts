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
  // What the fixes and suggestions write is tested in fixes.test.ts.
  const rule = seawall.rules[name]
  const withoutFixes = {
    meta: rule.meta,
    create(context) {
      const report = ({ fix: _fix, suggest: _suggest, ...rest }) => context.report(rest)
      return rule.create(Object.create(context, { report: { value: report } }))
    },
  }
  new RuleTester().run(name, withoutFixes, {
    valid: valid.map(expand),
    invalid: Object.entries(invalid).flatMap(([messageId, cases]) =>
      cases.map((given) => ({
        ...expand(given),
        errors: [{ messageId, ...(given.data && { data: given.data }) }],
      })),
    ),
  })
}
