import api from './api.ts'
import authentication from './authentication.ts'
import caching from './caching.ts'
import errors from './errors.ts'
import interceptors from './interceptors.ts'
import userInterface from './interface.ts'
import limits from './limits.ts'
import locale from './locale.ts'
import operations from './operations.ts'
import resilience from './resilience.ts'
import security from './security.ts'
import speed from './speed.ts'
import stores from './stores.ts'
import structure from './structure.ts'
import uploads from './uploads.ts'
import vue from './vue.ts'
import type { Rule, RuleGroup } from './types.ts'

export const groups: RuleGroup[] = [
  api,
  errors,
  interceptors,
  authentication,
  resilience,
  limits,
  caching,
  userInterface,
  operations,
  stores,
  vue,
  uploads,
  locale,
  security,
  speed,
  structure,
]

export const rules: Rule[] = groups.flatMap((group) => group.rules)
