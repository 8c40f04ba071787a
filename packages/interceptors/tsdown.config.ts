import { library } from '../../tsdown.base.ts'

export default library([
  'src/index.ts',
  'src/axios.ts',
  'src/colada.ts',
  'src/otel.ts',
  'src/router.ts',
  'src/tanstack.ts',
  'src/testing.ts',
  'src/vue.ts',
])
