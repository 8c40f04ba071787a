export { useConnection, type ConnectionOptions, type ConnectionRefs } from './vue/use-connection.ts'
export { useSession, type SessionRefs } from './vue/use-session.ts'
