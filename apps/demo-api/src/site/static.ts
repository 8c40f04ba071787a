import { existsSync } from 'node:fs'
import { readFile } from 'node:fs/promises'
import { join } from 'node:path'
import compress from '@fastify/compress'
import serveStatic from '@fastify/static'
import type { FastifyInstance, FastifyReply } from 'fastify'
import { notFound } from '../http/problem.ts'
import { sendTaggedText } from '../http/representation.ts'
import { greet } from '../http/visit.ts'
import type { Services } from '../services.ts'

/** Serves the built app. A path with no file extension gets its page. */
export async function staticSite(site: FastifyInstance, services: Services): Promise<void> {
  const root = services.appDir
  if (!root || !existsSync(join(root, 'index.html'))) return
  await site.register(compress, { encodings: ['br', 'gzip'] })
  await site.register(serveStatic, { root, serve: false, cacheControl: false, dotfiles: 'ignore' })

  site.get('/*', async (request, reply): Promise<FastifyReply> => {
    const path = (request.params as { '*': string })['*']
    if (/\.\w+$/.test(path) && path !== 'index.html') {
      // Vite fingerprints what it puts in assets/. The service worker and the rest are revalidated.
      const lifetime = path.startsWith('assets/')
        ? 'public, max-age=31536000, immutable'
        : 'no-cache'
      return reply.header('cache-control', lifetime).sendFile(path)
    }
    if (path.startsWith('assets/')) notFound('file')
    // Here, so that the page's first calls, which go out together, are all from one visitor.
    greet(services, request, reply)
    return sendTaggedText(
      reply.type('text/html; charset=utf-8'),
      await readFile(join(root, 'index.html'), 'utf8'),
      'no-cache',
    )
  })
}
