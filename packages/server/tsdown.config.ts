import { library } from '../../tsdown.base.ts'

export default library(
  ['src/index.ts', 'src/express.ts', 'src/fastify.ts', 'src/postgres.ts', 'src/sqlite.ts'],
  { platform: 'node', fixedExtension: false },
)
