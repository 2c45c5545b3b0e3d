import type { Core } from '../core/core.ts'
import type { NodeSettings } from '../options/node-options.ts'

export class Discovery {
  constructor(_core: Core, _settings: NodeSettings) {}

  async start(_ownPort: number): Promise<void> {}

  async close(): Promise<void> {}
}
