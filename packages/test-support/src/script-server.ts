import type { IncomingMessage, ServerResponse } from 'node:http'
import { Readable } from 'node:stream'
import { setTimeout as sleep } from 'node:timers/promises'
import type { TestProject } from 'vitest/node'
import type { Received, Reply } from './script.ts'
import { readBody, serve } from './serve.ts'

interface State {
  paths: Record<string, Reply[]>
  turns: Map<string, number>
  gates: Map<string, PromiseWithResolvers<void>>
  received: Received[]
}

function gate({ gates }: State, name: string): PromiseWithResolvers<void> {
  if (!gates.has(name)) gates.set(name, Promise.withResolvers())
  return gates.get(name)!
}

function allowOrigin({ headers }: IncomingMessage, response: ServerResponse): void {
  if (!headers.origin) return
  response.setHeader('access-control-allow-origin', headers.origin)
  response.setHeader('access-control-expose-headers', '*')
  response.setHeader('access-control-allow-methods', '*')
  response.setHeader(
    'access-control-allow-headers',
    headers['access-control-request-headers'] ?? '',
  )
}

function nextReply(state: State, path: string, { headers }: IncomingMessage): Reply {
  const replies = state.paths[path] ?? state.paths['*'] ?? [{ status: 404 }]
  const turn = state.turns.get(path) ?? 0
  state.turns.set(path, turn + 1)
  const reply = replies[Math.min(turn, replies.length - 1)]!
  const wanted = Object.entries(reply.unless?.headers ?? {})
  return wanted.every(([name, value]) => headers[name] === value) ? reply : reply.unless!.reply
}

function send(reply: Reply, response: ServerResponse, url: string): void {
  if (reply.fault === 'hang') return
  if (reply.fault === 'drop') return void response.destroy()
  const body = reply.bytes
    ? Buffer.from(reply.bytes)
    : Buffer.from(reply.text ?? JSON.stringify(reply.json) ?? '')
  response.statusCode = reply.status ?? 200
  if ('json' in reply) response.setHeader('content-type', 'application/json')
  for (const [name, value] of Object.entries(reply.headers ?? {})) {
    response.setHeader(name, value.replaceAll('{url}', url))
  }
  if (reply.repeat) {
    Readable.from(Array<Buffer>(reply.repeat).fill(body)).pipe(response)
  } else if (reply.fault) {
    response.setHeader('content-length', body.length + 1)
    response.flushHeaders()
    response.write(body.subarray(0, body.length >> 1), () => {
      if (reply.fault === 'cut') response.socket?.end()
    })
  } else {
    response.end(body)
  }
}

/** Vitest's global set-up: the server behind `script`. */
export default async function setup(project: TestProject): Promise<() => Promise<void>> {
  const scripts = new Map<string, State>()

  function control(id: string, action: string, body: string): unknown {
    if (action === '/received') return scripts.get(id)?.received
    if (action === '/release') return gate(scripts.get(id)!, body).resolve()
    const paths = JSON.parse(body) as State['paths']
    scripts.set(id, { paths, turns: new Map(), gates: new Map(), received: [] })
  }

  const server = await serve(async (request, response) => {
    allowOrigin(request, response)
    if (request.headers['access-control-request-method']) return response.end()
    const [, area, id = '', url = ''] = /^\/(control|s)\/([\w-]+)(.*)$/.exec(request.url!) ?? []
    const body = (await readBody(request)).toString()
    if (area === 'control') return response.end(JSON.stringify(control(id, url, body)))

    const state = scripts.get(id)
    if (!state) return response.writeHead(404).end()
    const headers = request.headers as Record<string, string>
    state.received.push({ method: request.method!, url, headers, body, at: performance.now() })
    const reply = nextReply(state, url.split('?')[0] || '/', request)
    if (reply.gate) await gate(state, reply.gate).promise
    if (reply.delay) await sleep(reply.delay)
    send(reply, response, `${server.url}/s/${id}`)
  })
  project.provide('scriptServer', server.url)
  return server.close
}
