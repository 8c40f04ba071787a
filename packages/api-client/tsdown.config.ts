import { forBrowser, library } from '../../tsdown.base.ts'

const entries = ['src/index.ts', 'src/axios.ts', 'src/node.ts', 'src/openapi.ts']

// A file of its own, so that a bundler drops it together with its CommonJS library.
const apart = ['src/streams/filename.ts']

const build = library([...entries, ...apart], { deps: { neverBundle: [/^node:/] } })

export default [build, forBrowser(build)]
