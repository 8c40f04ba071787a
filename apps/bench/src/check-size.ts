// Fails when an import has outgrown its ceiling.
import { sizeCases, sizeOf } from './size.ts'

for (const { name, source, ceiling } of sizeCases) {
  const bytes = await sizeOf(source)
  console.log(`${bytes <= ceiling ? 'ok  ' : 'OVER'} ${bytes} of ${ceiling} bytes: ${name}`)
  if (bytes > ceiling) process.exitCode = 1
}
