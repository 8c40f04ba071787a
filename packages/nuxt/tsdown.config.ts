import { library } from '../../tsdown.base.ts'

const typed = ['src/index.ts', 'src/runtime/composables.ts']

// The app's own build bundles the runtime, so its files stay apart.
export default library([...typed, 'src/runtime/plugins/*.ts'], {
  unbundle: true,
  dts: { sourcemap: true, entry: typed },
  deps: { neverBundle: [/^#build\//, /^node:/] },
})
