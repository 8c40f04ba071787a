import { fromEvent } from 'file-selector'
import { pathOf } from '../queue/path.ts'

/** What macOS and Windows leave in folders. */
const junkNames = ['.ds_store', '.localized', 'desktop.ini', 'thumbs.db']

function isJunk(file: File): boolean {
  const folders = pathOf(file).toLowerCase().split('/')
  const name = folders.pop()!
  return junkNames.includes(name) || name.startsWith('._') || folders.includes('__macosx')
}

/** The files of a drop, a paste or an input's change, folders included. */
export async function readFiles(event: Event): Promise<File[]> {
  const found = await fromEvent(event)
  return found.filter((file) => file instanceof File && !isJunk(file)) as File[]
}
