import { LineSplitter } from './line-splitter.ts'
import { readChunks, refuse, type Opened } from './open.ts'
import { TextBuffer } from './text-buffer.ts'

/** Many servers that are written by hand leave the type out, or say that it is text. */
const acceptedTypes = ['text/event-stream', 'text/plain', '']

/** The fields up to a blank line. One without `data` is no event, but its `id` counts. */
export interface Block {
  event?: string
  data?: string
  id?: string
}

interface Parsing {
  signal: AbortSignal | undefined
  maxEventSize: number
  /** Is called with the server's `retry` field. */
  onRetry: (ms: number) => void
}

function readField(line: string): { name: string; value: string } {
  const colon = line.indexOf(':')
  if (colon < 0) return { name: line, value: '' }
  const start = line[colon + 1] === ' ' ? colon + 2 : colon + 1
  return { name: line.slice(0, colon), value: line.slice(start) }
}

/** The blocks of one connection. One that the stream's end cuts off is dropped, as the standard says. */
export async function* parseEvents(
  opened: Opened,
  { signal, maxEventSize, onRetry }: Parsing,
): AsyncGenerator<Block, void> {
  const { status, headers } = opened.response
  if (status === 204) return
  const type = (headers.get('content-type') ?? '').split(';')[0]!.trim().toLowerCase()
  if (!acceptedTypes.includes(type)) throw refuse(opened, `is ${type}, not an event stream`)

  const tooLarge = `has an event longer than maxEventSize (${maxEventSize} characters)`
  const decoder = new TextDecoder()
  const lines = new LineSplitter()
  /** Each line, with a line break after it. */
  const data = new TextBuffer()
  let block: Block = {}

  function addField(line: string): void {
    const { name, value } = readField(line)
    if (name === 'data') data.add(`${value}\n`)
    else if (name === 'event') block.event = value
    else if (name === 'id' && !value.includes('\0')) block.id = value
    else if (name === 'retry' && /^\d+$/.test(value)) onRetry(Number(value))
    if (data.length - 1 > maxEventSize) throw refuse(opened, tooLarge)
  }

  for await (const chunk of readChunks(opened, signal)) {
    for (const line of lines.split(decoder.decode(chunk, { stream: true }))) {
      if (line) {
        addField(line)
        continue
      }
      if (data.length) block.data = data.take().slice(0, -1)
      if (block.data !== undefined || block.id !== undefined) yield block
      block = {}
    }
    if (lines.rest.length > maxEventSize + 'data: '.length) throw refuse(opened, tooLarge)
  }
}
