import { atLeast, describe, meets } from './expectations.ts'
import type { Check, Report } from './report.ts'
import type { LintExample } from './lint-example.ts'

function check(label: string, observed: unknown, expected: unknown): Check {
  const isMet = meets(observed, expected)
  return { label, observed: describe(observed), expected: describe(expected), isMet }
}

/** The wrong code must get each expected report and no other, and the right code none. */
export function judge({ expected, wrong, right }: LintExample): Report {
  const reports = wrong.flatMap(({ messages }) => messages)
  const others = reports.filter(({ rule }) => !expected.some((one) => one.rule === rule))
  const checks = [
    ...expected.map(({ rule, severity }) =>
      check(
        `Wrong code: ${severity}s from ${rule}`,
        reports.filter((one) => one.rule === rule && one.severity === severity).length,
        atLeast(1),
      ),
    ),
    check('Wrong code: reports from other rules', others.length, 0),
    check('Right code: reports from any rule', right.flatMap(({ messages }) => messages).length, 0),
  ]
  return { isProtected: true, isFinished: true, checks, observations: [] }
}
