import { stat } from 'node:fs/promises'
import { join } from 'node:path'
import type { Ports } from '../base/options/ports.ts'
import { LOG_NAME } from '../persistence/data-dir/format.ts'
import type { NodeSettings } from '../wiring/node-options.ts'

/** The settings that no two members may have in common. */
export interface OwnSettings {
  name: string | undefined
  advertise: string | undefined
  dataDir: string | undefined
}

/** Workers with a port range share their options, so the port that each has taken tells them apart. */
export function ownSettings(settings: NodeSettings, port: number): OwnSettings {
  const { port: range, name, advertise, dataDir } = settings
  if (typeof range === 'number') return { name, advertise: advertise as string | undefined, dataDir }
  return {
    name: name && `${name}:${port}`,
    advertise: advertise?.[range.indexOf(port)],
    dataDir: dataDir && folderOf(dataDir, port),
  }
}

/**
 * The ports in the order to try them. Reloads move workers about the range, so after a full stop the lowest ports
 * may have folders that were left long ago. Those that were saved last come first.
 */
export async function portsToTry({ port: range, dataDir }: NodeSettings): Promise<Ports> {
  if (typeof range === 'number' || dataDir === undefined) return range
  const saves = await Promise.all(
    range.map(async (port) => {
      // A folder that cannot be read is reported when it is opened.
      const log = await stat(join(folderOf(dataDir, port), LOG_NAME)).catch(() => undefined)
      return { port, savedAtMs: log?.mtimeMs ?? 0 }
    }),
  )
  return saves.sort((a, b) => b.savedAtMs - a.savedAtMs).map(({ port }) => port)
}

function folderOf(dataDir: string, port: number): string {
  return join(dataDir, String(port))
}
