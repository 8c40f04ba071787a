import { isWebStream } from './shape.ts'

export type Bytes = Uint8Array<ArrayBuffer>

/** What a web stream's reader and a Node stream have in common. It ends with no `value`. */
export interface Source {
  read: () => Promise<{ done?: boolean; value?: Bytes }>
  cancel: () => Promise<unknown>
}

/** Reads a web stream, a Node stream or an async iterable. */
export function streamSource(stream: unknown): Source {
  if (isWebStream(stream)) return stream.getReader()
  const iterable = stream as AsyncIterable<Bytes, undefined> & { destroy?: () => void }
  const chunks = iterable[Symbol.asyncIterator]()
  return {
    read: () => chunks.next(),
    // A Node stream's `return` would wait for a read that is under way.
    cancel: async () => (iterable.destroy ? iterable.destroy() : chunks.return?.()),
  }
}

export function bytesSource(bytes: Bytes): Source {
  const chunks = [bytes]
  return { read: () => Promise.resolve({ value: chunks.pop() }), cancel: () => Promise.resolve() }
}

/** Stops a body that nobody will read. */
export function discard(source: Pick<Source, 'cancel'> | null | undefined): void {
  source?.cancel().catch(() => undefined)
}

/** The chunks of a source, which is stopped when its reader leaves early. */
export async function* chunksOf(source: Source): AsyncGenerator<Bytes, void> {
  try {
    for (;;) {
      const { done, value } = await source.read()
      if (done || value === undefined) return
      yield value
    }
  } finally {
    discard(source)
  }
}

/** A stream that reads from its source only when it is itself read. */
export function toWebStream(source: Source): ReadableStream<Bytes> {
  return new ReadableStream<Bytes>(
    {
      async pull(controller) {
        const { value } = await source.read()
        if (value) controller.enqueue(value)
        else controller.close()
      },
      cancel: () => discard(source),
    },
    { highWaterMark: 0 },
  )
}
