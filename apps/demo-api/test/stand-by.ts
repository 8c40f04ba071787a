// Runs before `main.ts`, in a process that is to replace another. Loading the code is most of a
// start, and takes seconds on a busy machine, so it is done before the old process ends.
import { once } from 'node:events'
import '../src/server.ts'

console.log('Standing by')
await once(process.stdin, 'data')
