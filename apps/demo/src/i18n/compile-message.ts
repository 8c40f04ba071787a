import type { MessageCompiler, MessageContext } from 'vue-i18n'

/**
 * Our messages are plain text with `{name}` placeholders. This stands in for vue-i18n's compiler,
 * whose plural and link syntax would add 5 kB to the first load.
 */
export const compileMessage: MessageCompiler = (message) => (context: MessageContext) =>
  (message as string).replace(/\{(\w+)\}/g, (_, name: string) => String(context.named(name)))
