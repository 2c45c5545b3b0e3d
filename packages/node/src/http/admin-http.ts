import type { Core } from '../core/core.ts'
import type { NodeSettings } from '../options/node-options.ts'

export class AdminHttp {
  constructor(_core: Core, _settings: NodeSettings) {}

  async listen(): Promise<string | undefined> {
    return undefined
  }

  started(): void {}

  async close(): Promise<void> {}
}
