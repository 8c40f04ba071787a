import { createHash } from 'node:crypto'
import { readBody } from '@seawall/test-support/node'

export function json(response, body, status = 200) {
  response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body))
}

export const digest = (bytes) => createHash('sha256').update(bytes).digest('hex')

/** Answers with what arrived: a form's parts, or else the text. */
export async function echo(request, response) {
  const bytes = await readBody(request)
  const type = request.headers['content-type']
  if (!type?.startsWith('multipart/')) return json(response, { type, text: bytes.toString() })

  const form = await new Response(bytes, { headers: { 'content-type': type } }).formData()
  const parts = []
  for (const [field, part] of form) {
    if (typeof part === 'string') parts.push([field, part])
    else parts.push([field, part.name, digest(await part.bytes())])
  }
  json(response, parts)
}
