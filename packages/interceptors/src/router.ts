export { requireSession, type RequireSessionOptions } from './vue/require-session.ts'
