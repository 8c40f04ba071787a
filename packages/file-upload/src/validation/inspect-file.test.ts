import { openAsBlob } from 'node:fs'
import { rm, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { expect, test, vi } from 'vitest'
import { file, png, zip } from '../../test/files.ts'
import { scratchFolder } from '../../test/tus-server.ts'
import { inspectFile } from '../index.ts'

const anyName = { extensions: ['*'] }
const inspect = async (name, bytes) => (await inspectFile(file(name, '', bytes), anyName)).code

const pdf = '%PDF-1.4\n1 0 obj\n<<>>\nendobj\n%%EOF\n'
const word = 'application/vnd.openxmlformats-officedocument.wordprocessingml.document.main+xml'
const docx = zip({
  '[Content_Types].xml': `<Types><Override PartName="/word/document.xml" ContentType="${word}"/></Types>`,
  'word/document.xml': '<document/>',
})
const table = 'BMI;né;한글\r\n21;1;2\r\n'

test.each([
  ['a.png', png],
  ['a.pdf', pdf],
  ['with-bom.pdf', `\ufeff${pdf}`],
  ['a.docx', docx],
  ['a.zip', docx],
  ['a.svg', '<?xml version="1.0"?><svg/>'],
  ['utf-8.csv', `\ufeff${table}`],
  ['latin-1.csv', Buffer.from('né;1\n', 'latin1')],
  ['utf-16le.csv', Buffer.from(`\ufeff${table}`, 'utf16le')],
  ['utf-16be-no-bom.csv', Buffer.from(table, 'utf16le').swap16()],
  ['utf-32.txt', new Uint32Array([0xfeff, 97, 98])],
  ['unknown.xyz', new Uint8Array([0, 1, 2, 3])],
])('%s holds what it says', async (name, bytes) => {
  expect(await inspect(name, bytes)).toBeNull()
})

test.each([
  ['png.pdf', png],
  ['png.csv', png],
  ['pdf.txt', pdf],
  ['html.jpg', '<script>alert(1)</script>'],
  ['zip.docx', zip({ 'a.txt': 'a' })],
  ['docx.xlsx', docx],
])('%s is caught as renamed', async (name, bytes) => {
  expect(await inspect(name, bytes)).toBe('CONTENT_MISMATCH')
})

test('the synchronous checks come first', async () => {
  expect((await inspectFile(file('a.exe', '', png))).code).toBe('EXTENSION_NOT_ALLOWED')
})

test('only the start of a large file is read', async () => {
  const large = new File([png, new Uint8Array(2 ** 24)], 'a.png')
  const reads = ['arrayBuffer', 'stream'].map((method) => vi.spyOn(Blob.prototype, method))
  expect((await inspectFile(large)).valid).toBe(true)
  const bytes = reads.flatMap((spy) => spy.mock.contexts).reduce((sum, { size }) => sum + size, 0)
  vi.restoreAllMocks()
  expect(bytes).toBeLessThan(2 ** 16)
})

test('a file that was deleted after the pick is refused as unreadable', async () => {
  const path = join(await scratchFolder(), 'a.png')
  await writeFile(path, png)
  const picked = new File([await openAsBlob(path)], 'a.png')
  await rm(path)
  expect((await inspectFile(picked)).code).toBe('FILE_UNREADABLE')
})

test('a PNG named .jpg passes where both are allowed, and is named where not', async () => {
  const photo = file('a.jpg', 'image/jpeg', png)
  for (const rules of [{ extensions: ['jpg', 'png'] }, { mimeTypes: ['image/*'] }])
    expect((await inspectFile(photo, rules)).valid).toBe(true)
  for (const rules of [{ extensions: ['jpg'] }, { mimeTypes: ['image/jpeg'] }]) {
    const { error, params } = await inspectFile(photo, rules)
    expect([error.includes('really in PNG format'), params.detected]).toEqual([true, 'png'])
  }
  expect((await inspectFile(file('a.pdf', '', png))).params.detected).toBe('png')
  expect((await inspectFile(file('a.pdf', '', '<!DOCTYPE html>'))).params.detected).toBe('html')
})
