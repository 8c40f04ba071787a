// Loaded before the server, to give it the files of the fault that `SEAWALL_FAULT` holds.
import { registerHooks } from 'node:module'
import { fileURLToPath } from 'node:url'
import { faultyFiles, type Fault } from './faults.ts'

const files = faultyFiles(JSON.parse(process.env.SEAWALL_FAULT!) as Fault)

registerHooks({
  load(url, context, nextLoad) {
    const loaded = nextLoad(url, context)
    const source = url.startsWith('file:') ? files.get(fileURLToPath(url)) : undefined
    return source === undefined ? loaded : { ...loaded, source }
  },
})
