export interface MessageInfo {
  /** The name of the member that published the message, or that did so for a client. */
  readonly member: string
}

export interface SubscribeOptions {
  /** Called when messages may have been missed. Those that follow the call are complete again. */
  onGap?: (() => unknown) | undefined
}

/** Carries values to every process that subscribes: at most once, and in each publisher's order. */
export interface Topic<Value = unknown> {
  readonly name: string
  /** Resolves once a member has queued the message. It never waits for a subscriber. */
  publish(value: Value): Promise<void>
  /** Resolves to a function that stops the subscription. The listener hears all that is published from then on. */
  subscribe(
    listener: (value: Value, info: MessageInfo) => unknown,
    options?: SubscribeOptions,
  ): Promise<() => void>
}
