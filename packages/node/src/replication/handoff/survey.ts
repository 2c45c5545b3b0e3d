import { ByteReader } from '../../base/codec/byte-reader.ts'
import { ByteWriter } from '../../base/codec/byte-writer.ts'
import type { Member } from '../../base/generated/covey/v1/control.ts'
import { TICK_MS } from '../../base/runtime/lifecycle.ts'
import type { ClusterContext } from '../../cluster/layout/context.ts'
import type { View } from '../../cluster/layout/view.ts'
import type { Holding } from '../../data/replicas/holding.ts'
import type { Holdings } from '../../data/replicas/holdings.ts'
import { readList, readMarks, writeList, writeMarks } from '../../data/values/entry-codec.ts'
import type { Marks } from '../../data/values/page.ts'
import type { LocalExecutor } from '../requests/requester.ts'
import type { Writer } from '../writes/writer.ts'

type Context = Pick<ClusterContext, 'settings' | 'runtime' | 'conditions' | 'view'>

/** Resolves to what the holder's `answer` gives. */
export type AskSurvey = (
  holder: Member,
  layoutId: number,
  packed: Uint8Array,
) => Promise<Uint8Array | undefined>

interface Question {
  readonly table: number
  readonly partitions: number[]
}

/** Neighbours in a question that have the same answer. No marks mean that the partitions need a transfer. */
interface Run {
  length: number
  readonly marks: Marks | undefined
}

/** One round of questions covers about this many partitions, which takes a few milliseconds. */
const PARTITIONS_PER_ROUND = 32_768

/** Fills copies of empty partitions by the thousand: it asks holders which have only marks, and takes those. */
export class Survey {
  readonly #context: Context
  readonly #holdings: Holdings
  readonly #executor: LocalExecutor
  readonly #writer: Writer
  readonly #ask: AskSurvey

  constructor(context: Context, holdings: Holdings, executor: LocalExecutor, writer: Writer, ask: AskSurvey) {
    this.#context = context
    this.#holdings = holdings
    this.#executor = executor
    this.#writer = writer
    this.#ask = ask
  }

  /** Ends early if the layout changes. */
  async fillBlanks(view: View): Promise<void> {
    const tablesPerRound = Math.ceil(PARTITIONS_PER_ROUND / this.#context.settings.partitions)
    const { length } = view.layout.tables
    for (let first = 0; first < length && this.#context.view === view; first += tablesPerRound) {
      const byHolder = this.#questions(view, first, Math.min(length, first + tablesPerRound))
      await Promise.all([...byHolder].map(([holder, questions]) => this.#fillFrom(view, holder, questions)))
    }
  }

  /** Gives nothing unless this member can speak for its copies under that layout. */
  async answer(layoutId: number, packed: Uint8Array): Promise<Uint8Array | undefined> {
    const { view, conditions, runtime, settings } = this.#context
    if (view.layout.id !== layoutId) return undefined
    const questions = readList(new ByteReader(packed), readQuestion)
    const canAnswer = ({ table, partitions }: Question) =>
      partitions.every((partition) => this.#executor.canRun('read', table, partition))
    if (!questions.every(canAnswer)) return undefined

    const answers = questions.map(({ table, partitions }) => runsOf(this.#holding(table), partitions))
    // Like a page, marks wait for this member's writes: if it died now, nobody would pass on a clear that only they carried.
    if (answers.flat().some(({ marks }) => marks && marks.cutoff + marks.floor > 0)) {
      const { sequence } = this.#writer
      const flushed = () => this.#writer.hasFlushed(sequence)
      if (!(await conditions.until(flushed, runtime.now() + settings.timeoutMs))) return undefined
    }
    const writer = new ByteWriter()
    for (const runs of answers) writeList(writer, runs, writeRun)
    return writer.take()
  }

  #questions(view: View, first: number, end: number): Map<Member, Question[]> {
    const byHolder = new Map<Member, Question[]>()
    for (let table = first; table < end; table++) {
      for (const partition of this.#holding(table).incomplete()) {
        const holder = view.route(table, partition).holders[0] as Member
        const questions = byHolder.get(holder) ?? []
        if (questions.length === 0) byHolder.set(holder, questions)
        if (questions.at(-1)?.table !== table) questions.push({ table, partitions: [] })
        questions.at(-1)?.partitions.push(partition)
      }
    }
    return byHolder
  }

  async #fillFrom(view: View, holder: Member, questions: readonly Question[]): Promise<void> {
    const writer = new ByteWriter()
    writeList(writer, questions, writeQuestion)
    const packed = writer.take()
    while (this.#context.view === view) {
      const answer = await this.#ask(holder, view.layout.id, packed).catch(() => undefined)
      if (answer && this.#context.view === view) return this.#take(questions, new ByteReader(answer))
      await this.#context.conditions.pause(TICK_MS)
    }
  }

  #take(questions: readonly Question[], answer: ByteReader): void {
    for (const { table, partitions } of questions) {
      const holding = this.#holdings.tables[table]
      let start = 0
      for (const { length, marks } of readList(answer, readRun)) {
        if (marks)
          for (const partition of partitions.slice(start, start + length)) holding?.complete(partition, marks)
        start += length
      }
    }
  }

  #holding(table: number): Holding {
    return this.#holdings.tables[table] as Holding
  }
}

function runsOf(holding: Holding, partitions: readonly number[]): Run[] {
  const runs: Run[] = []
  for (const partition of partitions) {
    const marks = holding.isBlank(partition) ? holding.marksOf(partition) : undefined
    const last = runs.at(-1)
    if (last && areSame(last.marks, marks)) last.length++
    else runs.push({ length: 1, marks })
  }
  return runs
}

function areSame(a: Marks | undefined, b: Marks | undefined): boolean {
  return a?.cutoff === b?.cutoff && a?.floor === b?.floor && a?.emptiedAt === b?.emptiedAt
}

function writeQuestion(writer: ByteWriter, { table, partitions }: Question): void {
  writer.uint(table)
  writeList(writer, partitions, (bytes, partition) => bytes.uint(partition))
}

function readQuestion(reader: ByteReader): Question {
  return { table: reader.uint(), partitions: readList(reader, (bytes) => bytes.uint()) }
}

function writeRun(writer: ByteWriter, { length, marks }: Run): void {
  writer.uint(length)
  writer.u8(Number(marks !== undefined))
  if (marks) writeMarks(writer, marks)
}

function readRun(reader: ByteReader): Run {
  return { length: reader.uint(), marks: reader.u8() === 1 ? readMarks(reader) : undefined }
}
