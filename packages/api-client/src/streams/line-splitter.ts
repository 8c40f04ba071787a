import { TextBuffer } from './text-buffer.ts'

/** Finds the lines of a text, however it is cut into pieces. A line ends in CR, LF or both. */
export class LineSplitter {
  /** The line that has not ended yet. */
  readonly rest: TextBuffer = new TextBuffer()
  #endedInReturn = false

  /** The lines that end in this piece. */
  split(piece: string): string[] {
    if (!piece) return []
    const text = this.#endedInReturn && piece.startsWith('\n') ? piece.slice(1) : piece
    this.#endedInReturn = piece.endsWith('\r')
    const lines = text.split(/\r\n?|\n/)
    const unended = lines.pop()!
    if (lines.length) lines[0] = this.rest.take() + lines[0]
    this.rest.add(unended)
    return lines
  }
}
