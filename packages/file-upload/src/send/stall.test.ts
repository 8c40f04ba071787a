import { createClient } from '@seawall/api-client'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { file } from '../../test/files.ts'
import { createUploadQueue, uploadFiles } from '../index.ts'

beforeEach(() => void vi.useFakeTimers())
afterEach(() => void vi.useRealTimers())

/** Sends one byte every 20 s, and knows no total. */
async function trickle({ onUploadProgress, url }) {
  for (let loaded = 1; loaded <= 9; loaded++) {
    await new Promise((resolve) => setTimeout(resolve, 20_000))
    onUploadProgress({ loaded })
  }
  return { status: 200, headers: new Headers(), data: 'stored', url }
}
const client = createClient({ baseURL: 'http://127.0.0.1', transport: trickle })

test("a slow upload outlasts the client's timeout, and needs no total", async () => {
  const seen = []
  const onProgress = ({ percent }) => seen.push(percent)
  const upload = uploadFiles(client, '/up', file('a.png', '', '1234'), { onProgress })
  await vi.advanceTimersByTimeAsync(180_000)
  expect(await upload).toBe('stored')
  expect(seen).toEqual([25, 50, 75, 100, 100, 100, 100, 100, 100])
  expect(vi.getTimerCount()).toBe(0)
})

test('a file does not time out while it waits in the queue', async () => {
  const queue = createUploadQueue({ client, url: '/up', concurrency: 1 })
  queue.add([file('a.png'), file('b.png')])
  await vi.advanceTimersByTimeAsync(170_000)
  expect(queue.items).toMatchObject([{ status: 'uploading', percent: 100 }, { status: 'queued' }])
  await vi.advanceTimersByTimeAsync(200_000)
  expect(queue.counts.done).toBe(2)
})
