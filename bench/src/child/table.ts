import type { Table } from '../../../packages/node/src/index.ts'
import type { Store } from './mix.ts'

export const TABLE = 'bench'

export function storeOf(table: Table): Store {
  return { get: (key) => table.get(key), set: (key, value) => table.set(key, value), written: undefined }
}
