import { createReadStream, createWriteStream } from 'node:fs'
import { pipeline } from 'node:stream/promises'
import multipart from '@fastify/multipart'
import { validateFile } from '@seawall/file-upload'
import { sendResponse } from '@seawall/server/fastify'
import type { FastifyError, FastifyInstance, FastifyReply, FastifyRequest } from 'fastify'
import { requireUser } from '../auth/access-tokens.ts'
import { uploadRules } from '../contract/index.ts'
import type { Once } from '../http/once.ts'
import { notFound, Refusal } from '../http/problem.ts'
import { param } from '../http/representation.ts'
import { accept, type Files, type Inspected } from './files.ts'

/** One more byte than is allowed, so that the rules, and not the parser, refuse a large file. */
const limits = {
  fileSize: uploadRules.maxSize + 1,
  files: uploadRules.maxFiles,
  fields: 20,
  fieldSize: 2000,
}

interface Form {
  files: Inspected[]
  fields: Record<string, string>
}

/** Writes a form's files to disk, and checks them. `begun` gets each one's id and type as it starts. */
async function receive(
  request: FastifyRequest,
  files: Files,
  user: string,
  begun: Map<string, string>,
): Promise<Form> {
  const fields = new Map<string, string>()
  for await (const part of request.parts()) {
    if (part.type === 'field') {
      if (part.valueTruncated)
        throw new Refusal(413, 'FIELD_TOO_LARGE', `A field has at most ${limits.fieldSize} bytes.`)
      fields.set(
        part.fieldname,
        typeof part.value === 'string' ? part.value : JSON.stringify(part.value),
      )
      continue
    }
    // Browsers escape a quote in this way.
    const file = { name: (part.filename ?? '').replaceAll('%22', '"'), type: part.mimetype }
    accept(validateFile({ ...file, size: 1 }, uploadRules))
    const id = files.begin(user, file.name)
    begun.set(id, file.type)
    const output = createWriteStream(files.pathOf(id))
    await pipeline(part.file, output)
    accept(validateFile({ ...file, size: output.bytesWritten }, uploadRules))
  }
  if (!begun.size) throw new Refusal(400, 'NO_FILE', 'The form holds no file.')
  const inspected: Inspected[] = []
  for (const [id, type] of begun) inspected.push(await files.inspect(user, id, type))
  return { files: inspected, fields: Object.fromEntries(fields) }
}

/** Puts the parser's errors in words for the user. */
function explain(error: unknown): unknown {
  if (error instanceof Refusal) return error
  const { code } = error as FastifyError
  if (code === 'FST_FILES_LIMIT' || code === 'FST_FIELDS_LIMIT') {
    const detail = `A form has at most ${limits.files} files and ${limits.fields} fields.`
    return new Refusal(413, 'PAYLOAD_TOO_LARGE', detail)
  }
  const isDamaged = /multipart|boundary|part terminated/i.test(String(error))
  return isDamaged ? new Refusal(400, 'BAD_FORM', 'The multipart form is damaged.') : error
}

export async function uploadRoutes(api: FastifyInstance, files: Files, once: Once): Promise<void> {
  await api.register(multipart, { limits, throwFileSizeLimit: false })

  /** Keeps all of a request's files, or none. A repeat's copies are never finished, and so go too. */
  async function store(
    request: FastifyRequest,
    reply: FastifyReply,
    user: string,
  ): Promise<Response> {
    const begun = new Map<string, string>()
    try {
      const form = await receive(request, files, user, begun)
      const input = [form.files.map(({ name, sha256 }) => [name, sha256]), form.fields]
      return await once(reply, user, input, () => {
        const stored = form.files.map((file) => files.finish(user, file, form.fields))
        return Response.json({ files: stored }, { status: 201 })
      })
    } catch (error) {
      // A browser reads the answer only once it has sent everything.
      request.raw.unpipe().resume()
      throw explain(error)
    } finally {
      await Promise.all([...begun.keys()].map((id) => files.removeUnlessFinished(id)))
    }
  }

  api.post('/uploads', async (request, reply) => {
    const user = requireUser(request).id
    if (!request.isMultipart())
      throw new Refusal(415, 'NOT_MULTIPART', 'Send the files as multipart/form-data.')
    return sendResponse(reply, await store(request, reply, user))
  })

  api.get('/uploads', (request) => files.list(requireUser(request).id))
  api.get('/uploads/unfinished', (request) => files.listUnfinished(requireUser(request).id))

  api.get('/uploads/:id', (request, reply) => {
    const { id, name, size, sha256 } = files.find(requireUser(request).id, param(request, 'id'))
    if (!sha256) notFound('file')
    const encoded = encodeURIComponent(name).replace(
      /['()*]/g,
      (sign) => `%${sign.charCodeAt(0).toString(16)}`,
    )
    reply.headers({
      'content-disposition': `attachment; filename*=UTF-8''${encoded}`,
      'content-length': size,
    })
    return reply.type('application/octet-stream').send(createReadStream(files.pathOf(id)))
  })

  api.delete('/uploads/:id', async (request, reply) => {
    await files.remove(files.find(requireUser(request).id, param(request, 'id')).id)
    return reply.code(204).send()
  })
}
