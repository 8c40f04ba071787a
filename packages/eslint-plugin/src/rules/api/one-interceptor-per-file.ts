import { isUnder } from '../../project/layout.ts'
import { defineRule } from '../../rule.ts'
import { exportsOf, type Export } from '../../syntax/exports.ts'
import { isFunction, resultOf, T, type Node } from '../../syntax/nodes.ts'

const axiosPhases: Record<string, string> = {
  InternalAxiosRequestConfig: 'request',
  AxiosRequestConfig: 'request',
  AxiosResponse: 'response',
}

export const oneInterceptorPerFile = defineRule({
  description: 'Define each interceptor in a file of its own, in the interceptors folder',
  type: 'suggestion',
  messages: {
    misplaced: 'Move `{{name}}` to a file of its own in {{folder}}/.',
    another: 'This file already has an interceptor. Move `{{name}}` to a file of its own.',
  },
  create(context, { script, layout, path }) {
    const folder = layout.interceptors
    const isInFolder = isUnder(path, folder)

    function typeName(holder: Node | null | undefined, packageName: string): string | undefined {
      if (holder?.type === T.TSTypeReference) {
        const origin = script.originOf(holder.typeName)
        return origin?.module === packageName ? origin.name : undefined
      }
      return holder && 'typeAnnotation' in holder
        ? typeName(holder.typeAnnotation, packageName)
        : undefined
    }

    function isDeclared({ id, value }: Export): boolean {
      const holders = [id, value.parent, isFunction(value) ? value.returnType : undefined]
      return holders.some((holder) => typeName(holder, '@seawall/api-client') === 'Interceptor')
    }

    /** Under axios, one interceptor may have a request half and a response half. */
    function phaseOf(node?: Node): string | undefined {
      if (!isFunction(node)) return undefined
      const [first, second] = node.params
      if (second?.type === T.Identifier && second.name === 'next') return 'whole'
      const result = resultOf(node)
      const handsBack =
        first?.type === T.Identifier && result?.type === T.Identifier && result.name === first.name
      if (!handsBack) return phaseOf(result)
      return (
        axiosPhases[typeName(first, 'axios') ?? ''] ??
        (first.name === 'config' ? 'request' : undefined)
      )
    }

    return {
      Program() {
        const seen = new Set<string>()
        for (const item of exportsOf(script)) {
          const phase = isDeclared(item) ? 'whole' : isInFolder && phaseOf(item.value)
          if (!phase) continue
          const data = { name: item.name, folder }
          if (!isInFolder) context.report({ node: item.id, messageId: 'misplaced', data })
          else if (seen.has(phase)) context.report({ node: item.id, messageId: 'another', data })
          seen.add(phase)
        }
      },
    }
  },
})
