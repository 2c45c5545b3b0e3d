import { CoveyError } from '@covey/node'
import { type Admin, type Page, replaceFile, restorePages, savePages } from '@covey/node/internal'
import { type Command, Option } from 'commander'
import { isShared, type TableFlags, tableCommand, withAdmin } from '../client.ts'
import { reportNoTable } from '../exit.ts'
import { toLine } from '../files/entry.ts'
import { FORMATS, type ImportOptions, readImport } from '../files/import.ts'
import { interruptible } from '../interrupt.ts'
import { answer, write } from '../output/print.ts'
import { withProgress } from '../output/progress.ts'
import { countEntries } from '../output/text.ts'

type Pages = AsyncIterable<Page> | Iterable<Page>

/** Every file here is this process's own. The node sees pages of entries, and no path. */
export function addFileCommands(program: Command): void {
  tableCommand(program, 'save <file>', 'write a table to a snapshot file', [
    'covey save users.covey --table users',
  ]).action((file: string, flags: TableFlags) => toFile(flags, 'saved', (pages) => savePages(file, pages)))

  tableCommand(program, 'restore <file>', "add a snapshot file's entries to a table", [
    'covey restore users.covey --table users',
  ]).action((file: string, flags: TableFlags) =>
    withAdmin(flags, (admin) =>
      restorePages(file, (pages, total) => upload(admin, flags, 'restored', pages, total)),
    ),
  )

  tableCommand(program, 'export [file]', "write a table's entries as JSON Lines, to a file or stdout", [
    'covey export --table users > users.jsonl',
    'covey export users.jsonl --table users',
  ]).action((file: string | undefined, flags: TableFlags) => {
    if (file === undefined || file === '-') return withAdmin(flags, (admin) => exportToStdout(admin, flags))
    if (/\.[ct]sv$/i.test(file))
      throw new CoveyError('INVALID_OPTION', 'export writes JSON Lines: name the file .jsonl')
    return toFile(flags, 'exported', (pages) => exportToFile(file, pages))
  })

  tableCommand(program, 'import <file>', 'add entries from JSON Lines, JSON or CSV; - is stdin', [
    'covey import users.jsonl --table users',
    'covey import products.csv --key sku --table products',
  ])
    .option('--key <column>', 'each row or record is a value, under the key in this column or field')
    .addOption(new Option('--format <format>', 'by default, told from name and content').choices(FORMATS))
    .option('--delimiter <character>', 'of CSV; by default, told from the header')
    .option('--encoding <name>', 'such as windows-1252; by default, UTF-8 or UTF-16')
    .action((file: string, flags: TableFlags & ImportOptions) => {
      if (file === '-' && isShared())
        throw new CoveyError('INVALID_OPTION', 'within repl, import needs a file')
      return withAdmin(flags, async (admin) => {
        const pages = await readImport(file, flags)
        const total = pages.reduce((sum, { count }) => sum + count, 0)
        await upload(admin, flags, 'imported', pages, total)
      })
    })
}

/** A mistyped name must not pass for an empty table, or replace a good file with an empty one. */
async function beginExport(admin: Admin, flags: TableFlags): Promise<boolean> {
  if (await admin.run('export', [flags.table])) return true
  reportNoTable(flags.table, flags)
  return false
}

function toFile(
  flags: TableFlags,
  verb: string,
  writeFile: (pages: AsyncIterable<Page>) => Promise<number>,
): Promise<void> {
  return withAdmin(flags, async (admin) => {
    if (!(await beginExport(admin, flags))) return
    const size = () => admin.run('size', [flags.table])
    const count = await interruptible((signal) => writeFile(withProgress(download(admin, signal), size)))
    answer(flags, count, `${verb} ${countEntries(count)}`)
  })
}

async function* download(admin: Admin, signal?: AbortSignal): AsyncGenerator<Page> {
  for (;;) {
    const page = await admin.nextPage()
    if (signal?.aborted) throw new CoveyError('CLOSED', 'interrupted: no file was written')
    if (!page) return
    yield page
  }
}

async function exportToStdout(admin: Admin, flags: TableFlags): Promise<void> {
  if (!(await beginExport(admin, flags))) return
  const size = () => admin.run('size', [flags.table])
  // A bar would tear the lines on a terminal that shows both.
  const pages = process.stdout.isTTY ? download(admin) : withProgress(download(admin), size)
  for await (const page of pages) if (!(await write(linesOf(page)))) return
}

async function exportToFile(file: string, pages: AsyncIterable<Page>): Promise<number> {
  let total = 0
  async function* chunks(): AsyncGenerator<string> {
    for await (const page of pages) {
      total += page.count
      yield linesOf(page)
    }
  }
  await replaceFile(file, chunks())
  return total
}

function linesOf(page: Page): string {
  return page.entries().map(toLine).join('')
}

async function upload(
  admin: Admin,
  flags: TableFlags,
  verb: string,
  pages: Pages,
  total: number,
): Promise<void> {
  let written = 0
  try {
    for await (const { bytes } of withProgress(pages, () => total)) {
      written += await admin.run('import', [flags.table, bytes])
    }
  } catch (error) {
    if (written === 0 || !(error instanceof CoveyError)) throw error
    throw new CoveyError(error.code, `${error.message}, after ${written} of ${total} entries were written`)
  }
  const expired = total > written ? `; ${total - written} more had expired` : ''
  answer(flags, written, `${verb} ${countEntries(written)}${expired}`)
}
