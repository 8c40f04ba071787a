const windowLength = 5000
const sampleGap = 250

export interface Speedometer {
  /** Forgets the past, so that idle time never counts as slowness. */
  restart: () => void
  add: (bytes: number) => void
  /** Bytes a second, over the window. */
  read: () => number
}

export function createSpeedometer(): Speedometer {
  let sent = 0
  let samples: { time: number; sent: number }[] = []
  return {
    restart() {
      samples = [{ time: performance.now(), sent }]
    },
    add(bytes) {
      const time = performance.now()
      sent += bytes
      if (time - samples.at(-1)!.time >= sampleGap) samples.push({ time, sent })
      while (samples[1] && time - samples[1].time >= windowLength) samples.shift()
    },
    read() {
      const time = performance.now()
      const from = samples.findLast((sample) => time - sample.time >= windowLength) ?? samples[0]!
      return time > from.time ? Math.round(((sent - from.sent) * 1000) / (time - from.time)) : 0
    },
  }
}
