import { DEFAULT_MIME_TYPES } from 'file-selector'
import db from 'mime-db'
import { expect, test } from 'vitest'

// mime-db would double the size of the package in a page, and validation is synchronous. So the package holds this extract of it.
// After an update of mime-db, `vitest -u` writes the extract again.

/** Formats that rules often name by their exact type, beyond those that file-selector brings. */
const named = '7z avi epub jpe m4a markdown mkv mov mpeg mpg odp ods odt rar tsv yaml yml'
const programs = ['apk', 'exe', 'jar', 'php', 'sh']

const isNamed = (extension) =>
  DEFAULT_MIME_TYPES.has(extension) || named.split(' ').includes(extension)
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
    .filter((extension) => !isNamed(extension))

/** Under each type, its extensions that pass `isWanted`. */
const byType = (types, isWanted) =>
  Object.fromEntries(
    [...new Set(types)]
      .map((type) => [type, db[type]?.extensions?.filter(isWanted).join(' ')])
      .filter(([, extensions]) => extensions),
  )

test('the extract is in step with mime-db', async () => {
  const types = named.split(' ').map((extension) => [extension, typesOf(extension)[0]])
  // For pictures, sound, video and text, the family is enough.
  const documents = [...DEFAULT_MIME_TYPES, ...types]
    .map(([, type]) => type)
    .filter((type) => type.startsWith('application/'))
  const table = {
    types: Object.fromEntries(types),
    rare: byType([...documents, ...programs.flatMap(typesOf)], (extension) => !isNamed(extension)),
    families: Object.fromEntries(
      ['image', 'audio', 'video', 'text'].map((family) => [
        family,
        [...new Set(extensionsOf(family))].sort().join(' '),
      ]),
    ),
  }
  await expect(`${JSON.stringify(table, null, 2)}\n`).toMatchFileSnapshot('./mime-table.json')
})
