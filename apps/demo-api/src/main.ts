import { resolve } from 'node:path'
import { z } from 'zod'
import { createServer } from './server.ts'

const environment = z.object({
  PORT: z.coerce.number().int().min(0).max(65_535).default(4173),
  DATA_DIR: z.string().default('.data'),
  APP_DIR: z.string().default(resolve(import.meta.dirname, '../../demo/dist')),
  REDIS_URL: z.url({ protocol: /^rediss?$/ }).optional(),
  LIMIT_SCALE: z.coerce.number().positive().default(1),
})

async function main(): Promise<void> {
  const given = Object.entries(process.env).filter(([, value]) => value)
  const { data: env, error } = environment.safeParse(Object.fromEntries(given))
  if (!env) throw new Error(z.prettifyError(error))

  const server = await createServer({
    dataDir: resolve(env.DATA_DIR),
    appDir: resolve(env.APP_DIR),
    redisUrl: env.REDIS_URL,
    limitScale: env.LIMIT_SCALE,
  })
  console.log(`Seawall demo: ${await server.listen({ host: '127.0.0.1', port: env.PORT })}`)
  for (const signal of ['SIGINT', 'SIGTERM']) {
    process.once(signal, () => void server.close().then(() => process.exit()))
  }
}

await main().catch((error: NodeJS.ErrnoException) => {
  const advice =
    error.code === 'EADDRINUSE' ? '\nSet PORT to another port, or to 0 for a free one.' : ''
  console.error(`The demo could not start: ${error.message}${advice}`)
  process.exit(1)
})
