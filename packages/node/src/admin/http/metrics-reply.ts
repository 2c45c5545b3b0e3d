import { Registry } from 'prom-client'
import type { MetricsRegistry } from '../../base/api/types.ts'
import type { Reply } from './server.ts'

/** Returns what answers `/metrics`. Its registry is its own, so that it never shows the app's metrics. */
export function metricsReply(metrics: { addTo(registry: MetricsRegistry): void }): () => Promise<Reply> {
  const registry = new Registry()
  metrics.addTo(registry)
  return async () => ({ headers: { 'content-type': registry.contentType }, body: await registry.metrics() })
}
