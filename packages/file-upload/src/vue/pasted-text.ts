/** Spreadsheets and word processors put a picture of the selection beside its text. */
export function isTextForField(event: ClipboardEvent, clipboard: DataTransfer): boolean {
  const text = clipboard.getData('text/plain')
  // A file manager puts a copied file's name there.
  const isFileName = Array.from(clipboard.files).some(({ name }) =>
    text
      .trim()
      .split(/[\\/\r\n]/)
      .includes(name),
  )
  const target = event.composedPath()[0] as Partial<Element>
  return text !== '' && !isFileName && !!target.matches?.(':read-write')
}
