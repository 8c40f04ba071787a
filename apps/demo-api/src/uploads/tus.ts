import { Readable } from 'node:stream'
import { validateFile } from '@seawall/file-upload'
import { FileStore } from '@tus/file-store'
import { Metadata, Server } from '@tus/server'
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify'
import { requireUser } from '../auth/access-tokens.ts'
import { uploadRules } from '../contract/index.ts'
import { codeFor, Refusal } from '../http/problem.ts'
import { param } from '../http/representation.ts'
import { header } from '../http/visit.ts'
import type { Services } from '../services.ts'
import { accept, tusPath, type Files } from './files.ts'

/** Carries the id that we chose to the tus server. A caller's own value is overwritten. */
const idHeader = 'x-upload-id'

function readMetadata(request: FastifyRequest): Record<string, string | null> {
  try {
    return Metadata.parse(header(request, 'upload-metadata'))
  } catch {
    throw new Refusal(400, 'BAD_METADATA', 'Upload-Metadata must name the file, as filename.')
  }
}

export function tusRoutes(api: FastifyInstance, { db }: Services, files: Files): void {
  const datastore = new FileStore({ directory: files.directory })
  const tus = new Server({
    path: tusPath,
    datastore,
    relativeLocation: true,
    namingFunction: ({ headers }) => headers.get(idHeader)!,
  })
  api.addContentTypeParser('application/offset+octet-stream', (_request, _body, done) => done(null))

  /** Through the web interface, so that the answer passes our hooks like any other. */
  async function forward(
    request: FastifyRequest,
    reply: FastifyReply,
    id: string,
  ): Promise<number> {
    const { method, raw } = request
    const headers = new Headers({ ...(request.headers as Record<string, string>), [idHeader]: id })
    const body = method === 'PATCH' ? Readable.toWeb(raw) : undefined
    const controller = new AbortController()
    reply.raw.once('close', () => reply.raw.writableEnded || controller.abort())
    const init = { method, headers, body, duplex: 'half', signal: controller.signal } as RequestInit
    const response = await tus.handleWeb(
      new Request(`http://localhost${request.url.split('?')[0]}`, init),
    )
    for (const [name, value] of response.headers)
      if (/^(tus-|upload-|location$)/.test(name)) reply.header(name, value)
    if (response.status >= 500) throw new Error(`tus failed: ${await response.text()}`)
    if (!response.ok)
      throw new Refusal(response.status, codeFor(response.status), (await response.text()).trim())
    return response.status
  }

  api.post('/uploads/tus', async (request, reply) => {
    const user = requireUser(request).id
    const { filename, filetype } = readMetadata(request)
    const size = Number(header(request, 'upload-length'))
    if (!Number.isSafeInteger(size) || size < 0)
      throw new Refusal(400, 'BAD_LENGTH', 'Upload-Length must give the size of the file.')
    accept(validateFile({ name: filename ?? '', type: filetype ?? '', size }, uploadRules))
    const id = files.begin(user, filename!, size)
    try {
      reply.code(await forward(request, reply, id))
    } catch (error) {
      await files.remove(id)
      throw error
    }
    return reply.send()
  })

  /** Also on a HEAD, because the last bytes may have arrived on a connection that then dropped. */
  async function finishIfWhole(user: string, id: string): Promise<void> {
    const { offset, size, metadata } = await datastore.getUpload(id)
    if (offset !== size || files.find(user, id).sha256) return
    const { filename, filetype, ...fields } = metadata ?? {}
    try {
      const inspected = await files.inspect(user, id, filetype ?? '')
      db.transaction(() => files.finish(user, inspected, fields as Record<string, string>))
    } catch (error) {
      await files.remove(id)
      throw error
    }
  }

  api.route({
    method: ['HEAD', 'PATCH', 'DELETE'],
    url: '/uploads/tus/:id',
    async handler(request, reply) {
      const user = requireUser(request).id
      const { id } = files.find(user, param(request, 'id'))
      const status = await forward(request, reply, id)
      await (request.method === 'DELETE' ? files.remove(id) : finishIfWhole(user, id))
      return reply.code(status).send()
    },
  })
}
