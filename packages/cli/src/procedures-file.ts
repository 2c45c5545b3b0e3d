import { existsSync } from 'node:fs'
import { pathToFileURL } from 'node:url'
import { CoveyError, type Procedure } from '@covey/node'
import { messageOf } from '@covey/node/internal'

/** Every function that the module exports by name, or as a property of its default export. */
export async function loadProcedures(file: string): Promise<[name: string, procedure: Procedure][]> {
  const invalid = (cause: string) => new CoveyError('INVALID_OPTION', `--procedures ${file}: ${cause}`)
  if (!existsSync(file)) throw invalid('no such file')
  const { default: byDefault, ...byName } = await import(pathToFileURL(file).href).catch((error) => {
    throw invalid(messageOf(error))
  })
  const procedures = Object.entries({ ...byDefault, ...byName }).filter(
    (entry): entry is [string, Procedure] => typeof entry[1] === 'function',
  )
  if (procedures.length === 0) throw invalid('it exports no function by name')
  return procedures
}
