import { createReadStream, createWriteStream } from 'node:fs'
import { pipeline } from 'node:stream/promises'
import multipart from '@fastify/multipart'
import { validateFile } from '@seawall/file-upload'
import type { FastifyInstance, FastifyRequest } from 'fastify'
import { requireUser } from '../auth/access-tokens.ts'
import { uploadRules, type StoredFile } from '../contract/index.ts'
import { notFound, Refusal } from '../http/problem.ts'
import { param } from '../http/representation.ts'
import { accept, type Files } from './files.ts'

/** One more byte than is allowed, so that the rules, and not the parser, refuse a large file. */
const limits = {
  fileSize: uploadRules.maxSize + 1,
  files: uploadRules.maxFiles,
  fields: 20,
  fieldSize: 2000,
}

/** Keeps all of a request's files, or none. */
async function receive(request: FastifyRequest, files: Files): Promise<StoredFile[]> {
  const user = requireUser(request).id
  if (!request.isMultipart())
    throw new Refusal(415, 'NOT_MULTIPART', 'Send the files as multipart/form-data.')
  const begun = new Map<string, string>()
  const fields = new Map<string, string>()
  try {
    for await (const part of request.parts()) {
      if (part.type === 'field') {
        if (part.valueTruncated)
          throw new Refusal(
            413,
            'FIELD_TOO_LARGE',
            `A field has at most ${limits.fieldSize} bytes.`,
          )
        fields.set(
          part.fieldname,
          typeof part.value === 'string' ? part.value : JSON.stringify(part.value),
        )
        continue
      }
      // Browsers escape a quote in this way.
      const file = { name: (part.filename ?? '').replaceAll('%22', '"'), type: part.mimetype }
      accept(validateFile({ ...file, size: 1 }, uploadRules))
      const id = files.begin(user, file.name, 0)
      begun.set(id, file.type)
      const output = createWriteStream(files.pathOf(id))
      await pipeline(part.file, output)
      accept(validateFile({ ...file, size: output.bytesWritten }, uploadRules))
    }
    if (!begun.size) throw new Refusal(400, 'NO_FILE', 'The form holds no file.')
    const stored: StoredFile[] = []
    for (const [id, type] of begun)
      stored.push(await files.finish(user, id, type, Object.fromEntries(fields)))
    return stored
  } catch (error) {
    // A browser reads the answer only once it has sent everything.
    request.raw.unpipe().resume()
    await Promise.all([...begun.keys()].map((id) => files.remove(id)))
    const isFormFault =
      /multipart|boundary|part terminated/i.test(String(error)) && !(error instanceof Refusal)
    throw isFormFault ? new Refusal(400, 'BAD_FORM', 'The multipart form is damaged.') : error
  }
}

export async function uploadRoutes(api: FastifyInstance, files: Files): Promise<void> {
  await api.register(multipart, { limits, throwFileSizeLimit: false })

  api.post('/uploads', async (request, reply) => {
    const stored = await receive(request, files)
    return reply.code(201).send({ files: stored })
  })

  api.get('/uploads', (request) => files.list(requireUser(request).id))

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
