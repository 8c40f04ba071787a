type Cell = string | number

/** Prints a Markdown table, so that a run can be pasted into the docs. */
export function printTable(title: string, head: string[], rows: Cell[][]): void {
  const line = (cells: Cell[]): string => `| ${cells.join(' | ')} |`
  console.log(
    [`\n## ${title}\n`, line(head), line(head.map(() => '---')), ...rows.map(line)].join('\n'),
  )
}

export const kilobytes = (bytes: number): string => `${(bytes / 1000).toFixed(2)} kB`
