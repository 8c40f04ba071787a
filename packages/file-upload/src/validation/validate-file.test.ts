import db from 'mime-db'
import { expect, test } from 'vitest'
import { acceptAttribute, validateFile, validateFiles } from '../index.ts'

const info = (name, type = '', size = 10) => ({ name, type, size })

test.each([
  ['a.csv', 'application/vnd.ms-excel', 'csv'],
  ['a.csv', 'text/plain', 'csv'],
  ['a.csv', '', 'csv'],
  ['a.csv', 'Text/CSV; charset=utf-8', 'csv'],
  ['a.docx', '', 'docx'],
  ['a.docx', 'application/octet-stream', 'docx'],
  ['a.heic', '', 'heic'],
  ['a.zip', 'application/x-zip-compressed', 'zip'],
  ['PHOTO.JPG', 'image/jpeg', 'jpg'],
  ['my.trip.jpg', 'image/pjpeg', '.JPG'],
  ['scan.nii.gz', 'application/x-gzip', 'nii.gz'],
  ['model.stl', 'model/stl', 'stl'],
  ['Makefile', '', '*'],
])('%s reported as "%s" passes under %s', (name, type, extension) => {
  const result = validateFile(info(name, type), { extensions: [extension] })
  expect(result).toEqual({ valid: true, error: null, code: null })
})

test.each([
  [info('a.pdf.exe'), 'EXTENSION_NOT_ALLOWED', { extension: 'exe' }],
  [info('pdf'), 'EXTENSION_MISSING', { allowed: 'jpg, jpeg, png, gif, pdf, docx' }],
  [info('.pdf'), 'EXTENSION_MISSING', {}],
  [info('a.pdf', '', 0), 'FILE_EMPTY', {}],
  [info('a.pdf', '', 50 * 2 ** 20 + 1), 'FILE_TOO_LARGE', { maxSize: 50 * 2 ** 20 }],
  [info('a.pdf', 'text/html'), 'TYPE_NOT_ALLOWED', { type: 'text/html' }],
])('%j is refused as %s', (file, code, params) => {
  const result = validateFile(file)
  expect(result).toMatchObject({ valid: false, code, params: { name: file.name, ...params } })
  expect(result.error).toContain(file.name)
})

test('a file of exactly the limit passes, and the sentence names the limit', () => {
  expect(validateFile(info('a.pdf', '', 50 * 2 ** 20)).valid).toBe(true)
  expect(validateFile(info('a.pdf', '', 2 ** 30)).error).toContain('50 MB')
  expect(validateFile(info('a.pdf', '', 2 ** 30), { maxSize: 5e6 }).error).toContain('5 MB')
})

test('a decomposed name is reported in composed form', () => {
  expect(validateFile(info('e\u0301.exe')).params.name).toBe('\u00e9.exe')
})

test.each([
  ['a.png', 'image/png', true],
  ['a.heic', '', true],
  ['a.pdf', 'application/pdf', false],
  ['a.exe', 'image/png', false],
  ['a.exe', '', false],
])('under image/*, %s reported as "%s" is valid: %s', (name, type, valid) => {
  expect(validateFile(info(name, type), { mimeTypes: ['image/*'] }).valid).toBe(valid)
})

test('count and total size apply to a batch, and a refused file uses up neither', () => {
  const files = [info('a.exe'), info('b.png'), info('c.png', '', 99), info('d.png'), info('e.png')]
  const codes = validateFiles(files, { maxFiles: 2, maxTotalSize: 50 }).map(({ code }) => code)
  expect(codes).toEqual(['EXTENSION_NOT_ALLOWED', null, 'TOTAL_TOO_LARGE', null, 'TOO_MANY_FILES'])
})

test('the rules give the accept attribute', () => {
  expect(acceptAttribute()).toBe('.jpg,.jpeg,.png,.gif,.pdf,.docx')
  expect(acceptAttribute({ extensions: ['.CSV', 'nii.gz'] })).toBe('.csv,.gz')
  expect(acceptAttribute({ mimeTypes: ['image/*'] })).toBe('image/*')
  expect(acceptAttribute({ extensions: ['*'] })).toBe('')
})

test.each([
  ['a.m4v', 'video/mp4', { mimeTypes: ['video/*'] }, true],
  ['a.m4v', 'video/mp4', { mimeTypes: ['video/mp4'] }, true],
  ['a.mkv', '', { mimeTypes: ['video/*'] }, true],
  ['a.mov', '', { mimeTypes: ['video/quicktime'] }, true],
  ['a.flac', '', { mimeTypes: ['audio/*'] }, true],
  ['a.m4b', 'audio/mp4', { mimeTypes: ['audio/*'] }, true],
  ['a.jfif', 'image/jpeg', { mimeTypes: ['image/jpeg'] }, true],
  ['a.log', 'text/plain', { mimeTypes: ['text/plain'] }, true],
  ['a.docx', 'application/haansoftdocx', {}, true],
  ['a.docx', 'application/vnd.ms-office', {}, true],
  ['a.pdf', 'application/kswps', { mimeTypes: ['application/pdf'] }, true],
  ['a.jpeg', 'image/jpeg', { extensions: ['jpg'] }, true],
  ['a.tif', 'image/tiff', { extensions: ['tiff'] }, true],
  ['a.yml', '', { extensions: ['yaml'] }, true],
  ['a.zip', 'application/zip', { mimeTypes: ['application/x-zip-compressed'] }, true],
  ['a.xml', '', { mimeTypes: ['text/xml'] }, true],
  ['a.pjp', 'image/jpeg', { mimeTypes: ['image/*'] }, true],
  ['a.mod', 'video/mpeg', { mimeTypes: ['video/*'] }, true],
  ['a.ts', 'text/typescript', { mimeTypes: ['text/*'] }, true],
  ['a.rtf', 'application/msword', { mimeTypes: ['application/rtf'] }, true],
  ['a.tsv', 'text/csv', { extensions: ['tsv'] }, true],
  ['a.webm', 'video/webm', { mimeTypes: ['audio/webm'] }, true],
  ['a.heic', 'image/heic', { mimeTypes: ['image/heif'] }, true],
  ['a.csv', 'text/csv', { mimeTypes: ['application/csv'] }, true],
  ['a.png', 'image/png', { mimeTypes: ['image/apng'] }, true],
  ['a.mpeg', 'video/mpeg', { mimeTypes: ['audio/mpeg'] }, false],
  ['a.xla', '', { extensions: ['xls'] }, false],
  ['a.exe', 'application/pdf', { mimeTypes: ['application/pdf'] }, false],
  ['a.exe', 'image/other', { mimeTypes: ['image/*'] }, false],
  ['a.jsp', 'image/png', { mimeTypes: ['image/*'] }, false],
  ['a.mp4', '', { mimeTypes: ['audio/*'] }, false],
  ['a.exe', 'video/mp4', { mimeTypes: ['video/*'] }, false],
  ['a.html', 'image/other', { mimeTypes: ['image/*'] }, false],
  ['a.psd', '', { mimeTypes: ['image/png'] }, false],
  ['a.docx', 'application/x-msdownload', {}, false],
  ['a.docx', 'text/html', {}, false],
  ['a.log', '', { extensions: ['txt'] }, false],
])('%s reported as "%s" under %j is valid: %s', (name, type, rules, valid) => {
  expect(validateFile(info(name, type), rules).valid).toBe(valid)
})

test('the picker offers the other spelling too', () => {
  expect(acceptAttribute({ extensions: ['jpg'] })).toBe('.jpg,.jpeg')
})

test('each extension in mime-db passes with its own type, however the rules name it', () => {
  const refused = Object.entries(db).flatMap(([type, { extensions = [] }]) =>
    extensions.flatMap((extension) =>
      [
        { extensions: [extension] },
        { mimeTypes: [type] },
        { mimeTypes: [`${type.split('/')[0]}/*`] },
      ]
        .filter((rules) => !validateFile(info(`a.${extension}`, type), rules).valid)
        .map((rules) => ({ extension, type, rules })),
    ),
  )
  expect(refused).toEqual([])
})

test('a refused type is named', () => {
  expect(validateFile(info('a.jpg', 'image/png'), { extensions: ['jpg'] }).error).toContain(
    'image/png',
  )
})
