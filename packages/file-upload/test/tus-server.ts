import { createHash } from 'node:crypto'
import { mkdtemp, readFile, rm, stat } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { basename, join } from 'node:path'
import { FileStore } from '@tus/file-store'
import { Server } from '@tus/server'
import { onTestFinished } from 'vitest'

export const sha256 = (bytes) => createHash('sha256').update(bytes).digest('hex')

export async function scratchFolder() {
  const folder = await mkdtemp(join(tmpdir(), 'seawall-upload-'))
  onTestFinished(() => rm(folder, { recursive: true, force: true }))
  return folder
}

/** A real tus server at `/files`, as a request handler, with a log of what it was sent. */
export async function createTusServer(options) {
  const directory = await scratchFolder()
  const datastore = new FileStore({ directory })
  const server = new Server({ path: '/files', datastore, relativeLocation: true, ...options })
  const pathOf = (url) => join(directory, basename(url))
  const log = []
  return {
    log,
    handle(request, response) {
      log.push({ method: request.method, offset: Number(request.headers['upload-offset']) })
      return server.handle(request, response)
    },
    read: (url) => readFile(pathOf(url)),
    sizeOf: async (url) => (await stat(pathOf(url))).size,
    metadataOf: async (url) => (await datastore.getUpload(basename(url))).metadata,
    expire: (url) => datastore.remove(basename(url)),
  }
}
