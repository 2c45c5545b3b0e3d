import { type Eventually, int64, toCoveyError } from '@covey/node/internal'

/** Strings and bytes are bulk strings, numbers are integers, and `undefined` is null. */
export type Reply =
  | string
  | Uint8Array
  | number
  | bigint
  | undefined
  | Line
  | Refusal
  | Verbatim
  | Push
  | Replies
  | readonly Reply[]
  | ReadonlyMap<string, Reply>
  | ReadonlySet<Reply>

/** One line of the protocol, the same in both versions. Never made from a client's text. */
export class Line {
  readonly encoded: string

  constructor(line: string) {
    this.encoded = `${line}\r\n`
  }
}

/** Text for people, which redis-cli prints as it is. */
export class Verbatim {
  readonly text: string

  constructor(text: string) {
    this.text = text
  }
}

/** A message or a subscription's confirmation, which RESP3 marks as no reply to a command. */
export class Push {
  readonly items: readonly Reply[]

  constructor(items: readonly Reply[]) {
    this.items = items
  }
}

/** Several replies to one command, with nothing around them. */
export class Replies {
  readonly each: readonly Reply[]

  constructor(each: readonly Reply[]) {
    this.each = each
  }
}

/** An error reply, which a command may return or throw. Each character of its message is one byte. */
export class Refusal extends Error {
  readonly kind: string

  constructor(message: string, kind = 'ERR') {
    super(message)
    this.kind = kind
  }
}

export function status(text: string): Line {
  return new Line(`+${text}`)
}

export const OK = status('OK')
export const SYNTAX_ERROR = new Refusal('syntax error')
export const BAD_INTEGER = new Refusal(int64.NOT_AN_INTEGER)

export function wrongArity(name: string): Refusal {
  return new Refusal(`wrong number of arguments for '${name}' command`)
}

/** Errors about numbers already have Redis's words. The others are Covey's own, and carry their code. */
export function refusalOf(thrown: unknown): Refusal {
  if (thrown instanceof Refusal) return thrown
  const { code, message } = toCoveyError(thrown)
  return new Refusal(
    code === 'NOT_A_NUMBER' ? message : Buffer.from(`${message} (${code})`).toString('latin1'),
  )
}

/** Like `then`, and with no promise for a result that is already there. */
export function after<Result>(
  result: Eventually<Result>,
  reply: (result: Result) => Reply,
): Eventually<Reply> {
  return result instanceof Promise ? result.then(reply) : reply(result)
}
