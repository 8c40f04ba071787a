import { createRequire } from 'node:module'
import type TypeScript from 'typescript'

/** Required, because an import would make Node scan the whole compiler for its export names. */
export const ts = createRequire(import.meta.url)('typescript') as typeof TypeScript
