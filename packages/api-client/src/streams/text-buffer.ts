/** This many small pieces are joined into one. */
const batch = 256

/**
 * Text that arrives in pieces. With `+=`, each piece would cost tens of bytes, and keep the whole
 * chunk that it was cut from, so memory would run out long before a limit in characters.
 */
export class TextBuffer {
  length = 0
  #joined = ''
  #pieces: string[] = []

  add(text: string): void {
    this.length += text.length
    if (this.#pieces.push(text) === batch) this.#joined += this.#pieces.splice(0).join('')
  }

  /** Gives the text, and starts again. */
  take(): string {
    const text = this.#joined + this.#pieces.splice(0).join('')
    this.#joined = ''
    this.length = 0
    return text
  }
}
