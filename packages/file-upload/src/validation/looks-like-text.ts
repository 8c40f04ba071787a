/** Whether these first bytes of a file are text in some encoding, with or without a byte-order mark. */
export function looksLikeText(bytes: Uint8Array): boolean {
  return (
    bytes.every(isTextUnit) ||
    isUtf16(bytes, 'utf-16le') ||
    isUtf16(bytes, 'utf-16be') ||
    isUtf32(bytes, true) ||
    isUtf32(bytes, false)
  )
}

/** Codes below the tab appear in nearly every binary header, and in no text. */
function isTextUnit(unit: number): boolean {
  return unit >= 9
}

function isUtf16(bytes: Uint8Array, encoding: string): boolean {
  // `stream` holds back a character that the end of the sample cuts in two.
  const text = new TextDecoder(encoding).decode(bytes, { stream: true })
  return !text.includes('\uFFFD') && [...text].every((char) => isTextUnit(char.charCodeAt(0)))
}

function isUtf32(bytes: Uint8Array, littleEndian: boolean): boolean {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength)
  const units = Array.from({ length: bytes.length >> 2 }, (_, index) =>
    view.getUint32(index * 4, littleEndian),
  )
  return units.length > 0 && units.every((unit) => isTextUnit(unit) && unit <= 0x10ffff)
}
