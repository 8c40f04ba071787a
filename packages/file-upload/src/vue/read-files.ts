import { fromEvent } from 'file-selector'
import { pathOf } from '../queue/path.ts'

/** What macOS and Windows leave in folders. */
const junk = /(^|\/)(\.ds_store|thumbs\.db|desktop\.ini|\.localized|\._[^/]*|__macosx\/.*)$/i

/** The files of a drop, a paste or an input's change, folders included. */
export async function readFiles(event: Event): Promise<File[]> {
  const found = await fromEvent(event)
  return found.filter((file) => file instanceof File && !junk.test(pathOf(file))) as File[]
}
