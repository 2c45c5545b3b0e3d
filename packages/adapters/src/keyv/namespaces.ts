import { CoveyError } from '@covey/node'

type Namespace = string | undefined

/**
 * The namespaces of the Keyv instances that were given one adapter. A call does not say which instance makes it, so
 * several are allowed only where Keyv 5's own prefixes tell their keys apart. An instance shows itself by how it
 * takes the adapter:
 *
 *   Keyv 5 calls `on`, and sets `namespace`, even to `undefined`.
 *   Keyv 6 reads `capabilities`, calls `on`, and sets `namespace` if it has one.
 */
export class Namespaces {
  #all: Namespace[] = [undefined]
  #instances = 0
  #lastStep: 'capabilities' | 'on' | undefined
  #hasKeyv6 = false
  #hasBareKeys = false
  /** The one that was set last. */
  latest: Namespace

  get areSeveral(): boolean {
    return this.#all.length > 1
  }

  get hasKeyv6(): boolean {
    return this.#hasKeyv6
  }

  noteCapabilities(): void {
    if (this.areSeveral) throw cannotTell('the keys of Keyv 6 from those of other namespaces')
    this.#hasKeyv6 = true
    this.#lastStep = 'capabilities'
  }

  /** An app may call `on` too, so the call alone is no instance. */
  noteOn(): void {
    const isKeyv6 = this.#lastStep === 'capabilities'
    if (isKeyv6) this.#instances++
    this.#lastStep = isKeyv6 ? undefined : 'on'
  }

  set(namespace: Namespace): void {
    const isNewKeyv5 = this.#lastStep === 'on'
    this.#lastStep = undefined
    const instances = this.#instances + Number(isNewKeyv5)
    if (instances <= 1) this.#all = [namespace]
    else if (!this.#all.includes(namespace)) {
      const hasPrefixes = !this.#hasKeyv6 && !this.#hasBareKeys
      const rival = this.#all.findIndex((other) => !hasPrefixes || overlap(other, namespace))
      if (rival >= 0)
        throw cannotTell(`the keys of ${show(this.#all[rival])} from those of ${show(namespace)}`)
      this.#all.push(namespace)
    }
    this.#instances = instances
    this.latest = namespace
  }

  of(key: string): Namespace {
    const namespace = this.#all.find((one) => key.startsWith(`${one}:`))
    if (namespace !== undefined) return namespace
    if (this.areSeveral) throw cannotTell('the namespace of a key without useKeyPrefix')
    this.#hasBareKeys = true
    return this.latest
  }

  toClear(): Namespace {
    if (this.areSeveral) throw cannotTell('which namespace to clear')
    return this.latest
  }
}

function overlap(a: Namespace, b: Namespace): boolean {
  return !a || !b || a.startsWith(`${b}:`) || b.startsWith(`${a}:`)
}

function show(namespace: Namespace): string {
  return namespace ? `the namespace ${JSON.stringify(namespace)}` : 'no namespace'
}

function cannotTell(what: string): CoveyError {
  return new CoveyError(
    'INVALID_OPTION',
    `cannot tell ${what}: give each Keyv instance a KeyvCovey of its own`,
  )
}
