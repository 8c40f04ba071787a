/** A file's place in its folder, else its name. The drop zone sets `relativePath`. */
export function pathOf(file: File & { relativePath?: string }): string {
  const path = file.relativePath || file.webkitRelativePath || file.name
  return path.replace(/^\.?\//, '').normalize()
}

/** Equal for two picks of one file, without reading it. */
export function fingerprintOf(file: File): string {
  return `${file.size}/${file.lastModified}/${pathOf(file)}`
}
