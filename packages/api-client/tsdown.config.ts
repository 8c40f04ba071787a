import { library } from '../../tsdown.base.ts'

// One file for each module, so that a bundler drops the libraries of `readEvents` and `download` with them.
export default library(['src/index.ts', 'src/axios.ts', 'src/node.ts', 'src/openapi.ts'], {
  unbundle: true,
  deps: { neverBundle: [/^node:/] },
})
