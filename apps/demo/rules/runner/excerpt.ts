/** A piece of the repository, as the build found it. */
export interface Excerpt {
  path: string
  /** The declaration, when it is not the whole file. */
  name?: string
  /** Of its first line. */
  line: number
  code: string
}
