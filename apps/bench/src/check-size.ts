// Fails when an import has outgrown its budget.
import { sizeCases, sizeOf } from './size.ts'

for (const { name, source, budget } of sizeCases) {
  const bytes = await sizeOf(source)
  console.log(`${bytes <= budget ? 'ok  ' : 'OVER'} ${bytes} of ${budget} bytes: ${name}`)
  if (bytes > budget) process.exitCode = 1
}
