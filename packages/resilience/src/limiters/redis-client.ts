import { check } from '../options.ts'

interface Ioredis {
  call(command: string, args: string[]): Promise<unknown>
}
interface NodeRedis {
  sendCommand(args: string[]): Promise<unknown>
}
interface NodeRedisCluster {
  sendCommand(firstKey: string | undefined, isReadonly: boolean, args: string[]): Promise<unknown>
}
interface NodeRedisSentinel {
  sendCommand(isReadonly: boolean, args: string[]): Promise<unknown>
}

/** An ioredis client, or a node-redis one: for one server, a cluster or Sentinel. */
export type RedisClient = Ioredis | NodeRedis | NodeRedisCluster | NodeRedisSentinel

export interface RedisLink {
  isCluster: boolean
  /** `firstKey` tells a cluster which node is meant. */
  send: (command: string, args: string[], firstKey: string | undefined) => Promise<unknown>
}

/** Each kind of client takes a raw command in a way of its own. */
export function linkTo(client: RedisClient): RedisLink {
  check({ client }, 'an ioredis or node-redis client', (value) =>
    ['call', 'sendCommand'].some((method) => method in Object(value)),
  )
  if ('call' in client) {
    const isCluster = 'isCluster' in client && client.isCluster === true
    return { isCluster, send: (command, args) => client.call(command, args) }
  }
  if ('nodeClient' in client) {
    const cluster = client as NodeRedisCluster
    return {
      isCluster: true,
      send: (command, args, firstKey) => cluster.sendCommand(firstKey, false, [command, ...args]),
    }
  }
  if ('getMasterNode' in client) {
    const sentinel = client as NodeRedisSentinel
    return {
      isCluster: false,
      send: (command, args) => sentinel.sendCommand(false, [command, ...args]),
    }
  }
  return {
    isCluster: false,
    send: (command, args) => (client as NodeRedis).sendCommand([command, ...args]),
  }
}

/** The prefix under which all keys have one slot of a cluster. */
export function withHashTag(prefix: string): string {
  return /^[^{]*\{[^}]+\}/.test(prefix) ? prefix : `{${prefix}}`
}

/** Whether a client for one server has met a node of a cluster. That is no outage, and will not pass. */
export function isMisdirected(error: unknown): boolean {
  const [code = ''] = `${(Object(error) as Error).message}`.split(' ')
  return ['MOVED', 'CROSSSLOT'].includes(code)
}
