import { parseJson } from '../big-integers.ts'
import type { ApiClient } from '../client-types.ts'
import { pinSignIn } from '../pin-sign-in.ts'
import { checkLimit } from '../request/check-options.ts'
import { checkSchema, validate, type Schema } from '../response/schema.ts'
import { LineSplitter } from './line-splitter.ts'
import {
  defaultSizeLimit,
  open,
  readChunks,
  refuse,
  throwIfEnded,
  withDefaultHeaders,
  type Opened,
  type StreamOptions,
} from './open.ts'

export interface ReadLinesOptions<T = unknown> extends StreamOptions {
  /** Checks and maps each line's data, and gives the items their type. */
  schema?: Schema<T>
  /**
   * The most characters in one line.
   * @default 8_388_608
   */
  maxLineSize?: number
}

const accept = 'application/x-ndjson, application/jsonl, application/*;q=0.9, text/*;q=0.8'

async function* readText(opened: Opened, signal?: AbortSignal): AsyncGenerator<string, void> {
  const decoder = new TextDecoder('utf-8', { fatal: true })
  function decode(chunk?: Uint8Array): string {
    try {
      return decoder.decode(chunk, { stream: !!chunk })
    } catch {
      throw refuse(opened, 'is not valid UTF-8')
    }
  }
  for await (const chunk of readChunks(opened, signal)) yield decode(chunk)
  yield decode()
}

async function* splitLines(
  opened: Opened,
  limit: number,
  signal: AbortSignal | undefined,
): AsyncGenerator<string, void> {
  const lines = new LineSplitter()
  function checkSize({ length }: { length: number }): void {
    if (length > limit)
      throw refuse(opened, `has a line longer than maxLineSize (${limit} characters)`)
  }
  for await (const text of readText(opened, signal)) {
    for (const line of lines.split(text)) {
      checkSize(line)
      if (line) yield line
    }
    checkSize(lines.rest)
  }
  yield lines.rest.take()
}

function parseLine(opened: Opened, line: string, count: number): unknown {
  try {
    return parseJson(line, opened.sent.bigIntegers)
  } catch {
    const isPage = count === 1 && line.trimStart().startsWith('<')
    const reason = isPage
      ? 'is an HTML page, not data'
      : `has broken or cut-off JSON in item ${count}`
    throw refuse(opened, reason, line)
  }
}

async function* readItems<T>(
  client: Pick<ApiClient, 'request'>,
  url: string | URL,
  { schema, maxLineSize = defaultSizeLimit, ...options }: ReadLinesOptions<T>,
): AsyncGenerator<T, void> {
  checkLimit('maxLineSize', maxLineSize)
  checkSchema(schema)
  const { signal } = options
  const opened = await open(client, url, withDefaultHeaders(options, { accept }))
  const checked = { ...opened.sent, signal, deadlineAt: undefined }
  let count = 0

  for await (const line of splitLines(opened, maxLineSize, signal)) {
    throwIfEnded(opened, signal)
    if (!line.trim()) continue
    count += 1
    const item = { ...opened.response, data: parseLine(opened, line, count) }
    yield (schema ? await validate(schema, item, checked) : item).data as T
  }
}

/**
 * Yields the JSON of each line of an answer (NDJSON) as it arrives. Blank lines are skipped. It
 * rejects as `unauthorized` once the sign-in of this moment has ended.
 */
export function readLines<T = unknown>(
  client: Pick<ApiClient, 'request'>,
  url: string | URL,
  options: ReadLinesOptions<T> = {},
): AsyncGenerator<T, void> {
  return readItems(pinSignIn(client), url, options)
}
