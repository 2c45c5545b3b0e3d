import type { Stored } from '@covey/storage'
import { CoveyError, toCoveyError } from '../api/errors.ts'
import { ByteReader } from '../codec/byte-reader.ts'
import type { Context } from '../core/context.ts'
import type { Identity, Member } from '../generated/covey/v1/control.ts'
import type { Data } from '../generated/covey/v1/peer.ts'
import { type Receiver, refusedAck } from '../replication/receiver.ts'
import type { Channel } from '../transport/network.ts'
import type { Executor } from './executor.ts'
import type { Operation } from './operation.ts'
import { CALL_CODE, failedReply, type Reply, ReplyStatus } from './replies.ts'
import { ReplyStream } from './reply-stream.ts'

export interface Services {
  readonly operations: readonly Operation[]
  call(procedure: string, args: Uint8Array): Promise<Uint8Array>
  /** The sender follows another layout than we do. */
  onMismatch(sender: Identity): void
}

/** An operation that must not run twice. Its reply goes to whichever stream asked last. */
interface Remembered {
  reply: Reply | undefined
  stream: ReplyStream
}

interface Call {
  readonly id: number
  readonly procedure: string
  readonly args: Uint8Array
}

const NOT_RUN: Reply = { status: ReplyStatus.notRun, value: undefined }
const STRANGER: Reply = { status: ReplyStatus.stranger, value: undefined }

/** Answers the frames that other members send on the data lane. It never forwards a request. */
export class Responder {
  readonly #context: Context
  readonly #receiver: Receiver
  readonly #executor: Executor
  readonly #services: Services
  readonly #operations: ReadonlyMap<number, Operation>
  /** By the sender's seat, then by request id. */
  readonly #remembered = new Map<number, Map<number, Remembered>>()

  constructor(context: Context, receiver: Receiver, executor: Executor, services: Services) {
    this.#context = context
    this.#receiver = receiver
    this.#executor = executor
    this.#services = services
    this.#operations = new Map(services.operations.map((operation) => [operation.code, operation]))
  }

  serve(from: Identity, channel: Channel): (data: Data) => void {
    const stream = new ReplyStream(this.#context, channel)
    return (data) => this.#receive(from, stream, data)
  }

  adopt(freshSeat: boolean): void {
    for (const seat of this.#remembered.keys()) {
      if (freshSeat || !this.#context.view.members.has(seat)) this.#remembered.delete(seat)
    }
  }

  #receive(from: Identity, stream: ReplyStream, data: Data): void {
    const { view, clock } = this.#context
    const sender = view.members.get(data.seat)
    const inStep = sender !== undefined && data.layoutId === view.layout.id
    if (sender) {
      clock.observeTime(data.timeMs)
      clock.observeStamp(data.stamp)
      this.#forget(sender, data.answeredBelow)
    }
    if (!inStep) this.#services.onMismatch(from)

    for (const update of data.updates) {
      const ack = inStep ? this.#receiver.receive(sender, update) : refusedAck(update, data.layoutId)
      if (ack) stream.acks.push(ack)
    }
    const calls: Call[] = []
    for (const reader = new ByteReader(data.requests); !reader.done; ) {
      const id = reader.uint()
      const code = reader.u8()
      const table = reader.uint()
      const partition = reader.uint()
      const key = reader.string()
      const args = reader.stored()
      const operation = this.#operations.get(code)
      if (code === CALL_CODE) calls.push({ id, procedure: key, args: args as Uint8Array })
      else if (!operation) stream.add(id, failedReply(this.#unknown(code)))
      else if (!sender) stream.add(id, STRANGER)
      else if (operation.mode === 'once' && this.#repeat(sender, stream, id)) continue
      else if (!inStep || stream.congested || !this.#executor.canRun(operation.mode, table, partition)) {
        stream.add(id, NOT_RUN)
      } else this.#run(sender, stream, id, operation, table, partition, key, args)
    }
    stream.send()
    if (calls.length > 0) this.#startCalls(stream, calls)
  }

  #run(
    sender: Member,
    stream: ReplyStream,
    id: number,
    operation: Operation,
    table: number,
    partition: number,
    key: string,
    args: Stored | undefined,
  ): void {
    const slot: Remembered = { reply: undefined, stream }
    if (operation.mode === 'once') {
      if (!this.#remembered.has(sender.seat)) this.#remembered.set(sender.seat, new Map())
      this.#remembered.get(sender.seat)?.set(id, slot)
    }
    const answer = (reply: Reply) => {
      slot.reply = reply
      slot.stream.add(id, reply)
      if (operation.mode !== 'read') slot.stream.sendSoon()
    }
    this.#executor.begin(table, partition, sender.seat).run(operation, key, operation.args.unpack(args), {
      retry: () => {
        this.#remembered.get(sender.seat)?.delete(id)
        answer(NOT_RUN)
      },
      resolve: (result) => answer({ status: ReplyStatus.done, value: operation.result.pack(result) }),
      // The owner's own troubles are no reason to fail what can be run again elsewhere.
      reject: (error) =>
        answer(
          operation.mode === 'repeatable' && error.code === 'OUTCOME_UNKNOWN' ? NOT_RUN : failedReply(error),
        ),
    })
  }

  /** Answers a request that has been here before, and returns whether it had. */
  #repeat(sender: Member, stream: ReplyStream, id: number): boolean {
    const slot = this.#remembered.get(sender.seat)?.get(id)
    if (!slot) return false
    slot.stream = stream
    if (slot.reply) stream.add(id, slot.reply)
    return true
  }

  /** Ids arrive nearly in order, so a straggler waits only until those before it have gone. */
  #forget(sender: Member, answeredBelow: number): void {
    const remembered = this.#remembered.get(sender.seat)
    for (const id of remembered?.keys() ?? []) {
      if (id >= answeredBelow) return
      remembered?.delete(id)
    }
  }

  /** One after another, so that large replies from the first hold the rest back. Slow ones still overlap. */
  async #startCalls(stream: ReplyStream, calls: readonly Call[]): Promise<void> {
    for (const { id, procedure, args } of calls) {
      const answer = (reply: Reply) => {
        stream.add(id, reply)
        stream.sendSoon()
      }
      if (stream.congested) {
        answer(NOT_RUN)
        continue
      }
      this.#services.call(procedure, args).then(
        (value) => answer({ status: ReplyStatus.done, value }),
        (thrown) => answer(failedReply(toCoveyError(thrown))),
      )
      await undefined
    }
  }

  #unknown(code: number): CoveyError {
    return new CoveyError(
      'UNAVAILABLE',
      `${this.#context.self.name} runs an older release, without operation ${code}`,
    )
  }
}
