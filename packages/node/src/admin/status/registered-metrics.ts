import { CoveyError } from '../../base/api/errors.ts'
import type { MetricsRegistry } from '../../base/api/types.ts'
import { LatencyHistogram } from './latency.ts'
import type { Metric, Series } from './metrics.ts'
import type { ObservedProcess } from './observed-member.ts'

/** All that a registry of prom-client asks of a metric. The app's prom-client need not be the release that Covey has. */
interface Registered {
  /** For OpenMetrics, a registry takes `_total` off this name, and expects `get` to follow. */
  name: string
  readonly help: string
  readonly type: string
  readonly aggregator: string
  get(): Promise<object>
  reset(): void
}

/** One process's metrics, in any number of registries. Nothing is read until a registry is scraped. */
export class RegisteredMetrics<Reading> {
  readonly #observed: ObservedProcess
  readonly #metrics: readonly Metric<Reading>[]
  readonly #read: () => Promise<Reading>
  readonly #latency = new LatencyHistogram()
  readonly #removals: (() => void)[] = []
  /** The metrics of one scrape share a reading. */
  #reading: Promise<Reading | undefined> | undefined

  constructor(observed: ObservedProcess, metrics: readonly Metric<Reading>[], read: () => Promise<Reading>) {
    this.#observed = observed
    this.#metrics = metrics
    this.#read = read
    observed.observeLatency = this.#latency.observe
  }

  /** Adds all the metrics or none. */
  addTo(registry: MetricsRegistry): void {
    const latency = this.#latency
    const all = [
      ...this.#metrics.map(({ read, ...metric }) =>
        registered({ ...metric, type: metric.name.endsWith('_total') ? 'counter' : 'gauge' }, async () => {
          const reading = await this.#readOnce()
          return reading === undefined ? [] : valuesOf(read(reading))
        }),
      ),
      registered({ name: latency.name, help: latency.help, type: 'histogram', aggregator: 'sum' }, async () =>
        latency.values(),
      ),
    ]
    const taken = all.find(({ name }) => registry.getSingleMetric(name) !== undefined)
    if (taken) {
      const remedy = 'give each node and client a registry of its own, or close the other first'
      throw new CoveyError('INVALID_OPTION', `registry has ${taken.name} already: ${remedy}`)
    }
    for (const metric of all) {
      const { name } = metric
      registry.registerMetric(metric as never)
      // The app may have cleared the registry since, and given it to another node.
      this.#removals.push(
        () => registry.getSingleMetric(name) === metric && registry.removeSingleMetric(name),
      )
    }
  }

  remove(): void {
    for (const remove of this.#removals.splice(0)) remove()
  }

  /** Never rejects, since that would fail the scrape of the app's own metrics too. */
  #readOnce(): Promise<Reading | undefined> {
    this.#reading ??= this.#read()
      .catch((error) => void this.#observed.reporter.failure(error))
      .finally(() => {
        this.#reading = undefined
      })
    return this.#reading
  }
}

function registered(head: Omit<Registered, 'get' | 'reset'>, values: () => Promise<object[]>): Registered {
  return {
    ...head,
    async get() {
      return { ...head, name: this.name, values: await values() }
    },
    // The totals are the node's own, and `resetMetrics()` leaves them alone.
    reset: () => undefined,
  }
}

function valuesOf(series: Series): object[] {
  if (typeof series === 'number') return [{ labels: {}, value: series }]
  const [label, values] = series
  return Array.from(values, ([name, value]) => ({ labels: { [label]: name }, value }))
}
