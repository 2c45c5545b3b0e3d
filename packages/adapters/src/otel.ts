import { tracingChannel } from 'node:diagnostics_channel'
import {
  type Cache,
  type CoveyClient,
  CoveyError,
  type CoveyNode,
  type LoadMessage,
  type OperationMessage,
} from '@covey/node'
import { check, messageOf } from '@covey/node/internal'
import {
  type Attributes,
  type Context,
  context,
  diag,
  type Span,
  SpanKind,
  SpanStatusCode,
  type Tracer,
  type TracerProvider,
  trace,
} from '@opentelemetry/api'

export interface InstrumentOptions {
  /**
   * Puts keys in spans, and the messages of errors, which may quote a key. A function instead gives the text to
   * record for a key, if any. Default: false.
   */
  keys?: boolean | ((key: string, table: string) => string | undefined) | undefined
  /** Makes no span for an operation that has none above it. Default: false. */
  requireParent?: boolean | undefined
  /** Default: the global one. */
  tracerProvider?: TracerProvider | undefined
}

const isFlag = (value: unknown) => typeof value === 'boolean'
const hasMethod = (value: unknown, name: string) => typeof Object(value)[name] === 'function'

const parse = check.optionsParser('instrument', {
  keys: check.withDefault(
    check.rule<NonNullable<InstrumentOptions['keys']>>(
      'true, false or a function',
      (value) => isFlag(value) || typeof value === 'function',
    ),
    false,
  ),
  requireParent: check.withDefault(check.rule<boolean>('true or false', isFlag), false),
  tracerProvider: check.optional(
    check.rule<TracerProvider>('a tracer provider', (value) => hasMethod(value, 'getTracer')),
  ),
})

/** Makes a span of each operation on the node's tables, and of each run of a loader. Returns what stops it. */
export function instrument(
  node: CoveyNode | CoveyClient | Pick<Cache, 'fetch' | 'close'>,
  options?: InstrumentOptions,
): () => void {
  if (!hasMethod(node, 'close')) throw check.invalidOption('the node', 'a node, a client or a cache', node)
  const spans = new Spans(node, parse(options))
  const subscriptions = [
    subscribe<OperationMessage>('covey:operation', (message) => spans.beginOperation(message), spans),
    subscribe<LoadMessage>('covey:load', (message) => spans.beginLoad(message), spans),
  ]
  const stop = () => {
    for (const unsubscribe of subscriptions.splice(0)) unsubscribe()
    spans.endAll()
  }
  if ('closed' in node) node.closed.then(stop)
  return stop
}

function subscribe<Message extends OperationMessage | LoadMessage>(
  name: string,
  begin: (message: Message) => void,
  spans: Spans,
): () => void {
  const { start, asyncEnd } = tracingChannel(name)
  const onStart = guarded(begin)
  const onEnd = guarded((message: Message) => spans.end(message))
  start.subscribe(onStart)
  asyncEnd.subscribe(onEnd)
  return () => {
    start.unsubscribe(onStart)
    asyncEnd.unsubscribe(onEnd)
  }
}

/** Node makes an uncaught exception of what a subscriber throws. */
function guarded<Message>(hear: (message: Message) => void): (message: unknown) => void {
  return (message) => {
    try {
      hear(message as Message)
    } catch (error) {
      diag.error('covey/otel could not record a span', error)
    }
  }
}

/** The spans of one node. */
class Spans {
  readonly #node: object
  readonly #options: ReturnType<typeof parse>
  readonly #tracer: Tracer
  readonly #open = new Map<object, Span>()
  /** Kept beyond an operation's end, since the refresh that it began may load later. */
  readonly #contexts = new WeakMap<OperationMessage, Context>()

  constructor(node: object, options: ReturnType<typeof parse>) {
    this.#node = node
    this.#options = options
    this.#tracer = (options.tracerProvider ?? trace).getTracer('covey')
  }

  beginOperation(message: OperationMessage): void {
    const parent = context.active()
    if (message.node !== this.#node || (this.#options.requireParent && !trace.getSpan(parent))) return
    const { operation, table } = message
    const attributes = {
      'db.system.name': 'covey',
      'db.operation.name': operation,
      'db.collection.name': table,
    }
    const span = this.#tracer.startSpan(
      `${operation} ${table}`,
      { kind: SpanKind.CLIENT, attributes },
      parent,
    )
    this.#open.set(message, span)
    this.#contexts.set(message, trace.setSpan(parent, span))
    if (span.isRecording()) span.setAttributes(this.#keyAttributes(message))
  }

  beginLoad(message: LoadMessage): void {
    const parent = this.#contexts.get(message.caller)
    if (!parent) return
    const { table } = message.caller
    const attributes = { 'db.collection.name': table, 'covey.key_count': message.keys.length }
    const span = this.#tracer.startSpan(`load ${table}`, { attributes }, parent)
    this.#open.set(message, span)
    message.load = context.bind(trace.setSpan(parent, span), message.load)
  }

  end(message: OperationMessage | LoadMessage): void {
    const span = this.#open.get(message)
    if (!span) return
    this.#open.delete(message)
    try {
      if ('error' in message) this.#noteError(span, message.error)
      if ('hit' in message) span.setAttributes(hitAttributes(message))
    } finally {
      span.end()
    }
  }

  /** Their ends will not be heard, and a span that never ends is never exported. */
  endAll(): void {
    for (const span of this.#open.values()) span.end()
    this.#open.clear()
  }

  #keyAttributes({ key, table }: OperationMessage): Attributes {
    const { keys } = this.#options
    // The message has the key before it is checked.
    if (!keys || !['string', 'number', 'bigint'].includes(typeof key)) return {}
    const shown = keys === true ? String(key) : keys(String(key), table)
    return shown === undefined ? {} : { 'covey.key': shown }
  }

  #noteError(span: Span, error: unknown): void {
    const type = error instanceof CoveyError ? error.code : error instanceof Error ? error.name : '_OTHER'
    span.setAttribute('error.type', type)
    const message = this.#options.keys === true ? messageOf(error) : type
    span.setStatus({ code: SpanStatusCode.ERROR, message })
  }
}

function hitAttributes({ operation, hit, hits, misses }: OperationMessage): Attributes {
  const counts = operation.endsWith('Many') ? { 'covey.hits': hits, 'covey.misses': misses } : {}
  return { 'covey.hit': hit, ...counts }
}
