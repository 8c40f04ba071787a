import { openAsBlob } from 'node:fs'
import { rm, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { ApiError, createClient } from '@seawall/api-client'
import { expect, test } from 'vitest'
import { scratchFolder } from '../../test/tus-server.ts'
import { uploadFiles } from '../index.ts'

test('a nameless blob whose file has gone is reported as unreadable', async () => {
  const path = join(await scratchFolder(), 'a.txt')
  await writeFile(path, 'text')
  const blob = await openAsBlob(path)
  await rm(path)
  const cutOff = () => Promise.reject(new ApiError('network', 'No answer.'))
  const client = createClient({ baseURL: 'http://127.0.0.1', interceptors: [cutOff] })
  await expect(uploadFiles(client, '/', blob)).rejects.toMatchObject({ code: 'FILE_UNREADABLE' })
})
