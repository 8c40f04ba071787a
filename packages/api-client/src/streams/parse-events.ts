import { createParser, type EventSourceMessage } from 'eventsource-parser'
import { readChunks, refuse, type Opened } from './open.ts'

/** Many servers that are written by hand leave the type out, or say that it is text. */
const acceptedTypes = ['text/event-stream', 'text/plain', '']

interface Parsing {
  signal: AbortSignal | undefined
  maxEventSize: number
  /** Hears the server's `retry` field. */
  onRetry: (ms: number) => void
}

/** The events of one connection. One that the stream's end cuts off is dropped, as the standard says. */
export async function* parseEvents(
  opened: Opened,
  { signal, maxEventSize, onRetry }: Parsing,
): AsyncGenerator<EventSourceMessage, void> {
  const { status, headers } = opened.response
  if (status === 204) return
  const type = (headers.get('content-type') ?? '').split(';')[0]!.trim().toLowerCase()
  if (!acceptedTypes.includes(type)) throw refuse(opened, `is ${type}, not an event stream`)

  const tooLarge = `has an event longer than maxEventSize (${maxEventSize} characters)`
  const ready: EventSourceMessage[] = []
  let hasOverflowed = false
  const parser = createParser({
    // With room for the name of the field that is being read.
    maxBufferSize: maxEventSize + 'data: '.length,
    onRetry,
    onEvent: (event) => ready.push(event),
    onError: (error) => (hasOverflowed ||= error.type === 'max-buffer-size-exceeded'),
  })

  const decoder = new TextDecoder()
  let endedInReturn = false
  for await (const chunk of readChunks(opened, signal)) {
    let text = decoder.decode(chunk, { stream: true })
    if (!text) continue
    // The parser would hold a closing CR back until more comes, to see whether an LF follows.
    if (endedInReturn && text.startsWith('\n')) text = text.slice(1)
    endedInReturn = text.endsWith('\r')
    parser.feed(endedInReturn ? `${text}\n` : text)

    for (const event of ready.splice(0)) {
      if (event.data.length > maxEventSize) throw refuse(opened, tooLarge)
      yield event
    }
    if (hasOverflowed) throw refuse(opened, tooLarge)
  }
}
