export interface Series {
  name: string
  /** One value for each second. */
  values: number[]
}

const colours = ['#0b6bcb', '#c2410c', '#15803d', '#7e22ce', '#6b7280']
const [width, height, left, top, right, bottom] = [820, 340, 56, 34, 140, 40]

/** An SVG line chart of requests a second, with the outage shaded. */
export function plot(series: Series[], [from, until]: [number, number]): string {
  const seconds = series[0]!.values.length
  const highest = Math.ceil(Math.max(...series.flatMap(({ values }) => values)) / 400) * 400
  const x = (second: number): number =>
    Math.round(left + (second / seconds) * (width - left - right))
  const y = (rate: number): number =>
    Math.round(height - bottom - (rate / highest) * (height - top - bottom))
  const ticks = (last: number, step: number): number[] =>
    Array.from({ length: last / step + 1 }, (_, index) => index * step)

  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" font-family="sans-serif" font-size="13" role="img">`,
    `<title>Requests a second at the server, before, during and after an outage</title>`,
    `<rect width="${width}" height="${height}" fill="#fff"/>`,
    `<rect x="${x(from)}" y="${top}" width="${x(until) - x(from)}" height="${height - top - bottom}" fill="#fef2f2"/>`,
    `<text x="${left}" y="20">Requests a second at the server. It is down in the shaded stretch.</text>`,
    ...ticks(highest, 400).map(
      (rate) =>
        `<path d="M${left} ${y(rate)}H${width - right}" stroke="#e5e7eb"/><text x="${left - 8}" y="${y(rate) + 4}" text-anchor="end">${rate}</text>`,
    ),
    ...ticks(seconds, 10).map(
      (second) =>
        `<text x="${x(second)}" y="${height - 18}" text-anchor="middle">${second} s</text>`,
    ),
    ...series.map(({ name, values }, index) => {
      const points = values.map((rate, second) => `${x(second + 0.5)},${y(rate)}`).join(' ')
      return `<polyline points="${points}" fill="none" stroke="${colours[index]}" stroke-width="${index ? 1.5 : 3}"/><text x="${width - right + 12}" y="${top + 14 + index * 22}" fill="${colours[index]}">${name}</text>`
    }),
    '</svg>\n',
  ].join('\n')
}
