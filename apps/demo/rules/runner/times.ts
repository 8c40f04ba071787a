/** Starts a task so many times at once. */
export function times<Result>(
  count: number,
  task: (index: number) => Promise<Result>,
): Promise<Result[]> {
  return Promise.all(Array.from({ length: count }, (_, index) => task(index)))
}
