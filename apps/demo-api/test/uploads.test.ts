import { createHash, randomBytes } from 'node:crypto'
import { readdirSync, statSync } from 'node:fs'
import { request } from 'node:http'
import { expect, it } from 'vitest'
import { demoPassword, uploadQuota, uploadRules } from '../src/contract/index.ts'
import { guest, useServer } from './browser.ts'

const server = await useServer()
const pdf = Buffer.concat([Buffer.from('%PDF-1.7\n'), randomBytes(4000)])
const sha256 = createHash('sha256').update(pdf).digest('hex')
const onDisk = () => readdirSync(`${server.dataDir}/uploads`)

function form(...files) {
  const data = new FormData()
  for (const [name, bytes] of files) data.append('file', new File([bytes], name))
  data.append('album', '여행')
  return data
}

/** Sends a request's first bytes. Returns a function that drops its connection. */
function startSending(page, method, path, headers, bytes) {
  const sending = request(server.url + path, {
    method,
    headers: { authorization: `Bearer ${page.token}`, ...headers },
  })
  sending.on('error', () => undefined).write(bytes)
  return () => sending.destroy()
}

it('stores a form under generated names, and serves it to its owner alone', async () => {
  const [page, other] = [await guest(server), await guest(server)]
  const { files } = (
    await page.post('uploads', form(['re\u0301sume\u0301 "1".pdf', pdf], ['../한글.pdf', pdf]))
  ).data
  expect(files).toMatchObject([
    { name: 'r\u00e9sum\u00e9 "1".pdf', sha256, fields: { album: '여행' } },
    { name: '한글.pdf' },
  ])
  const path = `uploads/${files[0].id}`
  expect([
    (await other.get(path)).status,
    (await other.send('DELETE', path)).status,
    await other.read('uploads'),
  ]).toEqual([404, 404, []])
  expect(await page.get(path)).toMatchObject({
    bytes: pdf,
    headers: { 'content-disposition': expect.stringMatching(/^attachment/) },
  })
  await page.send('DELETE', path)
  expect(onDisk()).toEqual([files[1].id])
  await page.post('privacy/deletion', { password: demoPassword })
  expect(onDisk()).toEqual([])
})

it.each([
  [415, 'EXTENSION_NOT_ALLOWED', 'a.pdf.exe', () => Buffer.alloc(3e6)],
  [415, 'CONTENT_MISMATCH', 'a.png', () => pdf],
  [422, 'FILE_EMPTY', 'a.pdf', () => ''],
  [413, 'FILE_TOO_LARGE', 'a.pdf', () => Buffer.alloc(uploadRules.maxSize + 5000)],
])('answers %i %s, and keeps nothing of the form', async (status, code, name, bytes) => {
  const page = await guest(server)
  expect((await page.post('uploads', form(['good.pdf', pdf], [name, bytes()]))).data).toMatchObject(
    { status, code },
  )
  expect([onDisk(), await page.read('uploads')]).toEqual([[], []])
})

it('refuses too many files, and a damaged form', async () => {
  const page = await guest(server)
  expect((await page.post('uploads', form(...Array(21).fill(['a.pdf', pdf])))).data).toMatchObject({
    status: 413,
    detail: expect.stringContaining('at most 20 files'),
  })
  expect(
    (await page.post('uploads', 'junk', { 'content-type': 'multipart/form-data' })).status,
  ).toBe(400)
  expect(onDisk()).toEqual([])
})

it.each(['connection', 'server'])('leaves no partial file when the %s dies', async (what) => {
  const head =
    '--b\r\nContent-Disposition: form-data; name="file"; filename="a.pdf"\r\nContent-Type: application/pdf\r\n\r\n%PDF-1.7'
  const drop = startSending(
    await guest(server),
    'POST',
    '/api/uploads',
    { 'content-type': 'multipart/form-data; boundary=b' },
    head,
  )
  await expect.poll(onDisk).toHaveLength(1)
  await (what === 'server' ? server.restart() : drop())
  await expect.poll(onDisk).toEqual([])
})

const tus = { 'tus-resumable': '1.0.0' }
const from = (offset) => ({
  ...tus,
  'upload-offset': `${offset}`,
  'content-type': 'application/offset+octet-stream',
})
const create = (page, name, size = pdf.length) =>
  page.post('uploads/tus', undefined, {
    ...tus,
    'upload-length': `${size}`,
    'upload-metadata': `filename ${btoa(name)}`,
  })

it('checks a tus upload at its start and at its end', async () => {
  const page = await guest(server)
  expect([
    (await create(page, 'a.exe')).data.status,
    (await create(page, 'a.pdf', 6e7)).data.status,
  ]).toEqual([415, 413])
  const { location } = (await create(page, 'a.png')).headers
  expect((await page.send('PATCH', location, pdf, from(0))).data.code).toBe('CONTENT_MISMATCH')
  expect(onDisk()).toEqual([])
})

it('resumes a tus upload after a dropped connection and a restart, for its owner alone', async () => {
  const [page, other] = [await guest(server), await guest(server)]
  const { location } = (await create(page, 'a.pdf')).headers
  const drop = startSending(
    page,
    'PATCH',
    location,
    { ...from(0), 'content-length': pdf.length },
    pdf.subarray(0, 1000),
  )
  await expect
    .poll(() => statSync(`${server.dataDir}/uploads/${location.split('/').pop()}`).size)
    .toBe(1000)
  drop()
  const offset = async () =>
    (await page.send('HEAD', location, undefined, tus)).headers['upload-offset']
  expect(await offset()).toBe('1000')
  await server.restart()
  await expect.poll(offset).toBe('1000')
  for (const method of ['HEAD', 'PATCH', 'DELETE'])
    expect((await other.send(method, location, undefined, from(1000))).status).toBe(404)
  expect([
    await page.read('uploads'),
    (await page.send('PATCH', location, pdf, from(0))).status,
  ]).toEqual([[], 409])
  expect((await page.send('PATCH', location, pdf.subarray(1000), from(1000))).status).toBe(204)
  expect([await offset(), await page.read('uploads')]).toMatchObject([
    `${pdf.length}`,
    [{ sha256 }],
  ])
})

it('makes one file of an upload that is repeated under its key, even the last that fits', async () => {
  const page = await guest(server)
  for (let count = 0; count < 9; count++) await create(page, 'large.pdf', uploadRules.maxSize)
  await create(page, 'large.pdf', uploadQuota.bytes - 9 * uploadRules.maxSize - pdf.length)
  const upload = (key, bytes = pdf) =>
    page.post('uploads', form(['a.pdf', bytes]), { 'idempotency-key': key })
  await page.storm({ scripts: { uploads: [{ fault: 'cut' }] } })
  expect(await upload('a')).toMatchObject({ status: 201, isCut: true })
  const stored = onDisk()

  const repeat = await upload('a')
  expect(repeat).toMatchObject({ status: 201, headers: { 'idempotent-replayed': 'true' } })
  expect((await upload('a', pdf.subarray(0, 99))).data.code).toBe('IDEMPOTENCY_KEY_REUSED')
  expect((await upload('b')).data).toMatchObject({
    code: 'STORAGE_FULL',
    detail: 'Your storage holds at most 500 MiB, unfinished uploads included. Delete some first.',
  })
  expect(await page.read('uploads')).toEqual(repeat.data.files)
  expect(onDisk()).toEqual(stored)

  const [unfinished] = await page.read('uploads/unfinished')
  await page.send('DELETE', `uploads/${unfinished.id}`)
  expect((await upload('b')).status).toBe(201)
})

it('lists an unfinished upload for its owner alone, who can delete it', async () => {
  const [page, other] = [await guest(server), await guest(server)]
  const { location } = (await create(page, 'a.pdf')).headers
  await page.send('PATCH', location, pdf.subarray(0, 1000), from(0))
  const listed = await page.read('uploads/unfinished')
  expect(listed).toMatchObject([{ name: 'a.pdf', size: pdf.length, offset: 1000, url: location }])
  const { id } = listed[0]
  expect(await other.read('uploads/unfinished')).toEqual([])
  expect((await other.send('DELETE', `uploads/${id}`)).status).toBe(404)
  await page.send('DELETE', `uploads/${id}`)
  expect(await page.read('uploads/unfinished')).toEqual([])
  expect(onDisk().filter((name) => name.startsWith(id))).toEqual([])
})
