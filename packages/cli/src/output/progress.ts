import type { Page } from '@covey/node/internal'

/** Passes pages through, with a bar on stderr if that is a terminal and there is more than one page. */
export async function* withProgress(
  pages: AsyncIterable<Page> | Iterable<Page>,
  countAll: () => Promise<number> | number,
): AsyncGenerator<Page> {
  if (!process.stderr.isTTY) return yield* pages
  const [{ SingleBar }, total] = await Promise.all([import('cli-progress'), countAll()])
  const bar = new SingleBar({
    format: '[{bar}] {percentage}%  {value}/{total} entries, {eta_formatted} left',
    barsize: 24,
    clearOnComplete: true,
    // Otherwise it switches the terminal's wrapping off, which a killed process would leave so.
    linewrap: true,
  })
  let done = 0
  try {
    for await (const page of pages) {
      if (done === 0 && page.count < total) bar.start(total, 0)
      yield page
      done += page.count
      if (bar.isActive) bar.update(Math.min(done, total))
    }
  } finally {
    bar.stop()
  }
}
