import { crc32 } from 'node:zlib'

export const file = (name, type = '', content = 'content') =>
  new File([content], name, { type, lastModified: 1 })

export const png = Buffer.concat([
  Buffer.from('89504e470d0a1a0a0000000d49484452000000010000000108060000001f15c489', 'hex'),
  Buffer.from('0000000d4944415478da6364f8cf500f00038601805a347d6b0000000049454e44ae426082', 'hex'),
])

/** The entries of an uncompressed ZIP archive, which is all that a look at its start can see. */
export function zip(entries) {
  return Buffer.concat(
    Object.entries(entries).flatMap(([name, text]) => {
      const data = Buffer.from(text)
      const head = Buffer.alloc(30)
      head.write('PK\x03\x04\x14')
      head.writeUInt32LE(crc32(data), 14)
      head.writeUInt32LE(data.length, 18)
      head.writeUInt32LE(data.length, 22)
      head.writeUInt16LE(name.length, 26)
      return [head, Buffer.from(name), data]
    }),
  )
}
