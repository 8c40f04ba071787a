import { cpus } from 'node:os'
import { growth } from './growth.ts'
import { outage } from './outage/run.ts'
import { size } from './size.ts'
import { time } from './time.ts'

const parts: Record<string, () => Promise<void>> = { size, time, growth, outage }
const asked = process.argv.slice(2)
const unknown = asked.find((name) => !Object.hasOwn(parts, name))

if (unknown) {
  console.error(`There is no part "${unknown}". Choose from: ${Object.keys(parts).join(', ')}.`)
  process.exitCode = 1
} else {
  console.log(`Node ${process.versions.node}, ${cpus().length} cores, ${cpus()[0]?.model}`)
  for (const name of asked.length ? asked : Object.keys(parts)) await parts[name]!()
}
