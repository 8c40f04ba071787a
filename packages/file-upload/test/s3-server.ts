import { createHash, createHmac } from 'node:crypto'
import { readBody, serve } from '@seawall/test-support/node'

export const credentials = { accessKeyId: 'TESTKEY', secretAccessKey: 'test-secret' }

const hmac = (key, text) => createHmac('sha256', key).update(text).digest()
const encode = (text) =>
  encodeURIComponent(text).replace(
    /[!'()*]/g,
    (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`,
  )

/** Signature Version 4 of a presigned request, from what has arrived. */
function signatureOf({ method, headers }, { pathname, searchParams: query }) {
  const signed = query.get('X-Amz-SignedHeaders')
  const pairs = [...query].filter(([name]) => name !== 'X-Amz-Signature')
  const canonical = [
    method,
    pathname.split('/').map(decodeURIComponent).map(encode).join('/'),
    pairs
      .map((pair) => pair.map(encode).join('='))
      .sort()
      .join('&'),
    ...signed.split(';').map((name) => `${name}:${headers[name]}`),
    '',
    signed,
    'UNSIGNED-PAYLOAD',
  ].join('\n')
  const scope = query.get('X-Amz-Credential').split('/').slice(1)
  const digest = createHash('sha256').update(canonical).digest('hex')
  const text = ['AWS4-HMAC-SHA256', query.get('X-Amz-Date'), scope.join('/'), digest].join('\n')
  return hmac(scope.reduce(hmac, `AWS4${credentials.secretAccessKey}`), text).toString('hex')
}

function refusalOf(request, url) {
  const date = url.searchParams.get('X-Amz-Date').replace(/(....)(..)(..T..)(..)/, '$1-$2-$3:$4:')
  if (request.headers.authorization) return { status: 400, code: 'InvalidArgument' }
  if (!request.headers['content-length']) return { status: 411, code: 'MissingContentLength' }
  if (Date.now() > Date.parse(date) + url.searchParams.get('X-Amz-Expires') * 1000)
    return { status: 403, code: 'AccessDenied' }
  if (signatureOf(request, url) !== url.searchParams.get('X-Amz-Signature'))
    return { status: 403, code: 'SignatureDoesNotMatch' }
}

/** A bucket that takes presigned PUTs, with the CORS rule of the guide. */
export async function serveBucket() {
  const objects = new Map()
  const server = await serve(async (request, response) => {
    response.setHeader('access-control-allow-origin', request.headers.origin)
    if (request.method === 'OPTIONS') {
      const cors = {
        'access-control-allow-methods': 'PUT',
        'access-control-allow-headers': 'content-type',
      }
      return response.writeHead(200, cors).end()
    }
    const url = new URL(request.url, server.url)
    const body = await readBody(request)
    const refusal = refusalOf(request, url)
    if (refusal) {
      response.writeHead(refusal.status, { 'content-type': 'application/xml' })
      return response.end(`<?xml version="1.0"?><Error><Code>${refusal.code}</Code></Error>`)
    }
    objects.set(decodeURIComponent(url.pathname.slice(1)), { body, headers: request.headers })
    response.end()
  })
  return { ...server, objects }
}
