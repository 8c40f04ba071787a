import { library } from '../../tsdown.base.ts'

export default library(['src/index.ts', 'src/vue.ts', 'src/tus.ts', 'src/sign-out.ts'])
