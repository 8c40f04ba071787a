import { DEFAULT_MIME_TYPES } from 'file-selector'
import db from 'mime-db'
import { expect, test } from 'vitest'

// mime-db would double the size of the package in a page, and validation is synchronous. So the package holds this extract of it.
// After an update of mime-db, `vitest -u` writes the extract again.

/** Formats that rules often name by their exact type, beyond those that file-selector brings. */
const named = '7z avi epub jpe m4a markdown mkv mov mpeg mpg odp ods odt rar tsv yaml yml'
/** Formats that systems report, and rules name, under more than one type. */
const aliased = ['rar', 'wav', 'xml', 'zip']
const programs = ['apk', 'exe', 'jar', 'php', 'sh']

const isRegistered = (type) => db[type].source === 'iana'
const typesOf = (extension) =>
  Object.keys(db)
    .filter((type) => db[type].extensions?.includes(extension) && !type.endsWith('octet-stream'))
    .sort((a, b) => isRegistered(b) - isRegistered(a))

/** Under `vnd.` and `prs.` are hundreds of formats that few have seen. */
const isCommon = (type) => !/\/(vnd|prs)\./.test(type) || /photoshop|dlna/.test(type)
const extensionsOf = (family) =>
  Object.keys(db)
    .filter((type) => type.startsWith(`${family}/`) && isCommon(type))
    .flatMap((type) => db[type].extensions ?? [])
    .filter(
      (extension) => !DEFAULT_MIME_TYPES.has(extension) && !named.split(' ').includes(extension),
    )

test('the extract is in step with mime-db', async () => {
  const table = {
    types: Object.fromEntries(
      named.split(' ').map((extension) => [extension, typesOf(extension)[0]]),
    ),
    aliases: Object.fromEntries(
      aliased.map((extension) => [extension, typesOf(extension).join(' ')]),
    ),
    programs: programs.flatMap(typesOf).join(' '),
    families: Object.fromEntries(
      ['image', 'audio', 'video', 'text'].map((family) => [
        family,
        [...new Set(extensionsOf(family))].sort().join(' '),
      ]),
    ),
  }
  await expect(`${JSON.stringify(table, null, 2)}\n`).toMatchFileSnapshot('./mime-table.json')
})
