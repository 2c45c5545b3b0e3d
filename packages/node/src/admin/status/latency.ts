import type { LatencyObserver } from '../../base/runtime/context.ts'

const BOUNDS_MS = [0.1, 0.25, 0.5, 1, 2.5, 5, 10, 25, 50, 100, 250, 500, 1_000, 2_500, 5_000, 10_000]

const emptySeries = () => ({ counts: new Float64Array(BOUNDS_MS.length + 1), sumMs: 0 })

/**
 * A histogram in the shape that prom-client's registry reads. prom-client's Histogram validates and hashes the
 * labels at every observation, which is too slow to do for every operation.
 */
export class LatencyHistogram {
  readonly name = 'covey_operation_duration_seconds'
  readonly help = "Time taken by operations that this process's own copies could not answer at once."
  readonly #series = { read: emptySeries(), write: emptySeries(), atomic: emptySeries(), call: emptySeries() }

  readonly observe: LatencyObserver = (kind, elapsedMs) => {
    const series = this.#series[kind]
    let bucket = 0
    while (bucket < BOUNDS_MS.length && elapsedMs > (BOUNDS_MS[bucket] as number)) bucket++
    series.counts[bucket] = (series.counts[bucket] as number) + 1
    series.sumMs += elapsedMs
  }

  values(): object[] {
    const { name } = this
    return Object.entries(this.#series).flatMap(([kind, { counts, sumMs }]) => {
      let count = 0
      const buckets = Array.from(counts, (inBucket, bucket) => {
        count += inBucket
        const boundMs = BOUNDS_MS[bucket]
        const labels = { kind, le: boundMs === undefined ? '+Inf' : boundMs / 1000 }
        return { metricName: `${name}_bucket`, labels, value: count }
      })
      return [
        ...buckets,
        { metricName: `${name}_sum`, labels: { kind }, value: sumMs / 1000 },
        { metricName: `${name}_count`, labels: { kind }, value: count },
      ]
    })
  }
}
