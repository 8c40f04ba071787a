import { forBrowser, library } from '../../tsdown.base.ts'

const build = library([
  'src/index.ts',
  'src/axios.ts',
  'src/colada.ts',
  'src/otel.ts',
  'src/router.ts',
  'src/tanstack.ts',
  'src/testing.ts',
  'src/vue.ts',
])

export default [build, forBrowser(build)]
