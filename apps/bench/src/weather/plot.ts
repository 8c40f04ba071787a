export interface Chart {
  title: string
  /** Each has one value for each second. */
  series: { name: string; values: number[] }[]
}

type Stretch = [from: number, until: number]

const colours = ['#0b6bcb', '#c2410c', '#15803d', '#7e22ce']
const [width, height, left, top, right, bottom] = [440, 280, 44, 34, 16, 56]

const ticks = (last: number, step: number): number[] =>
  Array.from({ length: Math.floor(last / step) + 1 }, (_, index) => index * step)

function panel({ title, series }: Chart, [from, until]: Stretch): string[] {
  const seconds = series[0]!.values.length
  const most = Math.max(...series.flatMap(({ values }) => values))
  const step = most > 100 ? 60 : 20
  const highest = Math.ceil(most / step) * step
  const x = (second: number): number =>
    Math.round(left + (second / seconds) * (width - left - right))
  const y = (value: number): number =>
    Math.round(height - bottom - (value / highest) * (height - top - bottom))

  const grid = (value: number): string =>
    `<path d="M${left} ${y(value)}H${width - right}" stroke="#e5e7eb"/><text x="${left - 8}" y="${y(value) + 4}" text-anchor="end">${value}</text>`
  const time = (second: number): string =>
    `<text x="${x(second)}" y="${height - bottom + 18}" text-anchor="middle">${second} s</text>`
  const line = ({ values }: Chart['series'][number], index: number): string => {
    const points = values.map((value, second) => `${x(second + 0.5)},${y(value)}`).join(' ')
    return `<polyline points="${points}" fill="none" stroke="${colours[index]}" stroke-width="${index === 0 ? 3 : 1.5}"/>`
  }
  return [
    `<rect x="${x(from)}" y="${top}" width="${x(until) - x(from)}" height="${height - top - bottom}" fill="#fef2f2"/>`,
    `<text x="${left}" y="20">${title}</text>`,
    ...ticks(highest, step).map(grid),
    ...ticks(seconds, seconds > 20 ? 10 : 3).map(time),
    ...series.map(line),
  ]
}

/** Line charts side by side as SVG, with the trouble shaded. */
export function plot(charts: Chart[], trouble: Stretch): string {
  const legend = charts[0]!.series.map(
    ({ name }, index) =>
      `<text x="${left + index * 90}" y="${height - 10}" fill="${colours[index]}">${name}</text>`,
  )
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width * charts.length} ${height}" font-family="sans-serif" font-size="13" role="img">`,
    `<title>${charts.map(({ title }) => title).join('. ')}</title>`,
    `<rect width="100%" height="100%" fill="#fff"/>`,
    ...charts.flatMap((chart, index) => [
      `<g transform="translate(${index * width})">`,
      ...panel(chart, trouble),
      '</g>',
    ]),
    ...legend,
    `<text x="${width + left}" y="${height - 10}">The server is away in the shaded stretch.</text>`,
    '</svg>\n',
  ].join('\n')
}
