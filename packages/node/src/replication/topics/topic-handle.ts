import { CoveyError } from '../../base/api/errors.ts'
import type { MessageInfo, SubscribeOptions, Topic } from '../../base/api/types.ts'
import { fromStored, toStored } from '../../base/codec/value.ts'
import { A_NAME, callable, isName, rule } from '../../base/options/checks.ts'
import { optional, optionsParser } from '../../base/options/parser.ts'
import type { Topics } from './topics.ts'

const topicName = rule<string>(A_NAME, isName)
const parseSubscribe = optionsParser('subscribe', { onGap: optional(callable) })

export class TopicHandle<Value> implements Topic<Value> {
  readonly name: string
  readonly #topics: Topics

  constructor(topics: Topics, name: string) {
    this.name = topicName(name, "a topic's name")
    this.#topics = topics
  }

  async publish(value: Value): Promise<void> {
    if (value === undefined)
      throw new CoveyError('INVALID_VALUE', 'cannot publish undefined: publish null instead')
    const receivers = this.#topics.publish(this.name, toStored(value))
    if (typeof receivers !== 'number') await receivers
  }

  async subscribe(
    listener: (value: Value, info: MessageInfo) => unknown,
    options?: SubscribeOptions,
  ): Promise<() => void> {
    callable(listener, "a topic's listener")
    const { onGap } = parseSubscribe(options)
    const { ready, stop } = this.#topics.subscribe(
      { name: this.name, pattern: false },
      { onMessage: (value, info) => listener(fromStored(value) as Value, info), onGap },
    )
    await ready
    return stop
  }
}
