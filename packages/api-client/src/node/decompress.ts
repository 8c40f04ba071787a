/// <reference types="node" />
import { pipeline, type Transform } from 'node:stream'
import * as zlib from 'node:zlib'
import { permanentError } from '../errors/no-answer.ts'
import { chunksOf, discard, streamSource, type Bytes, type Source } from '../source.ts'

export const acceptEncoding = 'gzip, deflate, br'

/** Each layer can multiply the size, and costs memory before a byte is counted. */
const mostLayers = 5

/** Some servers send `deflate` without zlib's header, whose first four bits name method 8. */
const inflate = (first: Bytes): Transform =>
  (first[0]! & 0x0f) === 8 ? zlib.createInflate() : zlib.createInflateRaw()

const decoders = new Map<string, ((first: Bytes) => Transform) | undefined>([
  ['gzip', () => zlib.createGunzip()],
  ['x-gzip', () => zlib.createGunzip()],
  ['deflate', inflate],
  ['br', () => zlib.createBrotliDecompress()],
  // Node has had it since 22.15.
  ['zstd', zlib.createZstdDecompress && (() => zlib.createZstdDecompress())],
])

function decodeLayer(source: Source, makeDecoder: (first: Bytes) => Transform): Source {
  async function* decoded(): AsyncGenerator<Bytes, void> {
    const { value: first } = await source.read()
    // HEAD, 204 and 304 name an encoding, and have no body.
    if (!first) return
    const decoder = makeDecoder(first)
    decoder.write(first)
    // A failure on either side reaches the reader through the decoder.
    pipeline(chunksOf(source), decoder, () => undefined)
    yield* decoder as AsyncIterable<Bytes>
  }
  const output = streamSource(decoded())
  return {
    read: output.read,
    cancel() {
      discard(source)
      return output.cancel()
    },
  }
}

/** Undoes a Content-Encoding, as fast as it is read. As in fetch, an unknown one is left as it is. */
export function decompress(source: Source, contentEncoding: string): Source {
  const codings = contentEncoding
    .toLowerCase()
    .split(',')
    .map((coding) => coding.trim())
  const layers = codings
    .filter((coding) => coding !== 'identity')
    .map((coding) => decoders.get(coding))
  if (!layers.every((layer) => !!layer)) return source
  if (layers.length > mostLayers) {
    discard(source)
    throw permanentError(`The answer has more than ${mostLayers} layers of Content-Encoding.`)
  }
  return layers.reduceRight(decodeLayer, source)
}
