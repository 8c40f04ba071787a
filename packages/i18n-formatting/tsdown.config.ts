import { library } from '../../tsdown.base.ts'

const languages = ['ar', 'de', 'en', 'ja', 'ko'].map((language) => `src/messages/${language}.ts`)

export default library(['src/index.ts', 'src/vue.ts', 'src/messages.ts', ...languages])
