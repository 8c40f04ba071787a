import { defineRule } from '../../rule.ts'
import { camelCase, keyOf, propertiesOf, T, textOf, type Node } from '../../syntax/nodes.ts'
import { isVueCall } from '../../syntax/vue.ts'

export const preferDefineModel = defineRule({
  description: 'Prefer defineModel to a prop with its update event',
  type: 'suggestion',
  messages: {
    pair: 'The prop `{{name}}` and its update event can be one defineModel({{argument}}).',
  },
  create(context, { script }) {
    function membersOf(node?: Node | null): Node[] {
      if (node?.type === T.TSTypeLiteral) return node.members
      if (node?.type === T.TSInterfaceDeclaration) return node.body.body
      if (node?.type === T.TSTypeAliasDeclaration)
        return node.typeAnnotation.type === T.TSTypeLiteral ? node.typeAnnotation.members : []
      if (node?.type === T.TSTypeReference)
        return membersOf(script.variableOf(node.typeName)?.defs[0]!.node)
      return node?.type === T.ArrayExpression
        ? node.elements.filter((item) => item !== null)
        : propertiesOf(node ?? undefined)
    }

    function nameOfMember(node: Node): string | undefined {
      if (node.type !== T.TSCallSignatureDeclaration) return textOf(node) ?? keyOf(node)
      const [event] = node.params
      const type = event?.type === T.Identifier ? event.typeAnnotation?.typeAnnotation : undefined
      return type?.type === T.TSLiteralType ? textOf(type.literal) : undefined
    }

    function declaredBy(macro: string): Node[] {
      const call = script.calls.find((candidate) => isVueCall(script, candidate, [macro]))
      return membersOf(call?.typeArguments?.params[0] ?? call?.arguments[0])
    }

    return {
      Program() {
        for (const node of declaredBy('defineEmits')) {
          const name = /^update:(.+)/.exec(camelCase(nameOfMember(node) ?? ''))?.[1]
          if (!name || !declaredBy('defineProps').some((prop) => nameOfMember(prop) === name))
            continue
          const argument = name === 'modelValue' ? '' : `'${name}'`
          context.report({ node, messageId: 'pair', data: { name, argument } })
        }
      },
    }
  },
})
