import { isUnder } from '../../project/layout.ts'
import { pathIn } from '../../project/root.ts'
import { defineRule } from '../../rule.ts'
import { isDevelopmentOnly } from '../../syntax/development.ts'
import { parentOf, propertyOf, T, type Node } from '../../syntax/nodes.ts'

const packages = ['@seawall/interceptors', '@seawall/interceptors/axios']
/** `logRequest` or `logResponses`. */
const verbName = /^log(Request|Response)s?$/i
/** `logger`, `withDevLogging` or `requestLoggerInterceptor`. */
const nounName = /^(with)?(dev|debug|request|response)?(Logger|Logging)(Interceptor)?$/i
/** The places where a function is called or handed on. */
const uses = [T.CallExpression, T.ArrayExpression, T.ConditionalExpression, T.LogicalExpression]

export const devOnlyLogger = defineRule({
  description: 'Register the development logger only under import.meta.env.DEV',
  schema: [
    {
      type: 'object',
      properties: { names: { type: 'array', items: { type: 'string' } } },
      additionalProperties: false,
    },
  ],
  messages: {
    unguarded:
      'Register `{{name}}` only under `import.meta.env.DEV`, so that production leaves it out.',
  },
  create(context, { script, layout, path }) {
    const { names } = (context.options[0] ?? {}) as { names?: string[] }

    /** With `onEvent` alone, `withLogging` feeds the structured log that production wants. */
    function printsLines(call?: Node): boolean {
      const [argument] = call?.type === T.CallExpression ? call.arguments : []
      const options = argument && script.valueOf(argument)
      if (!options) return true
      if (options.type !== T.ObjectExpression) return false
      const isKnown = options.properties.every(({ type }) => type === T.Property)
      return isKnown && !propertyOf(options, 'onEvent')
    }

    function isLogger(node: Node): boolean {
      if (script.isFrom(node, packages, ['logRequest', 'logResponse'])) return true
      if (script.isFrom(node, packages, ['withLogging'])) return printsLines(parentOf(node))
      const origin = script.originOf(node)
      if (origin?.kind !== 'file' && origin?.kind !== 'missing') return false
      const name = origin.name === 'default' && node.type === T.Identifier ? node.name : origin.name
      const isNamed = names ? names.includes(name) : verbName.test(name) || nounName.test(name)
      return isNamed && isUnder(`${pathIn(script.root, origin.module)}/`, layout.interceptors)
    }

    return {
      Program() {
        // There a logger is defined, and not registered.
        if (isUnder(path, layout.interceptors)) return
        for (const { identifier } of script.references) {
          const node =
            identifier.parent.type === T.MemberExpression ? identifier.parent : identifier
          const parent = parentOf(node)
          if (
            parent &&
            uses.includes(parent.type) &&
            isLogger(node) &&
            !isDevelopmentOnly(script, node)
          ) {
            context.report({
              node,
              messageId: 'unguarded',
              data: { name: context.sourceCode.getText(node) },
            })
          }
        }
      },
    }
  },
})
