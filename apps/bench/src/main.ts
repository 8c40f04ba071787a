import { cpus } from 'node:os'
import { growth } from './growth.ts'
import { heap } from './heap.ts'
import { size } from './size.ts'
import { throughput } from './throughput.ts'
import { time } from './time.ts'
import { harm } from './weather/harm.ts'
import { outage, weather } from './weather/run.ts'

const usual = { weather, harm, throughput, time, size, heap, growth }
const parts: Record<string, () => Promise<void>> = { ...usual, outage }
const asked = process.argv.slice(2)
const unknown = asked.find((name) => !Object.hasOwn(parts, name))

if (unknown) {
  console.error(`There is no part "${unknown}". Choose from: ${Object.keys(parts).join(', ')}.`)
  process.exitCode = 1
} else {
  console.log(`Node ${process.versions.node}, ${cpus().length} cores, ${cpus()[0]?.model}`)
  for (const name of asked.length ? asked : Object.keys(usual)) await parts[name]!()
}
