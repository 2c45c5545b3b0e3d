// The program of a process that puts load on a cluster through `connect`.
import { serve } from '@covey/e2e/child'
import type * as Covey from '../../../packages/node/src/index.ts'
import { builtCovey } from '../built.ts'
import { mixCommands } from './mix.ts'
import { storeOf, TABLE } from './table.ts'

let table: Covey.Table

const commands = {
  ...mixCommands(() => storeOf(table)),
  async connect(client: Covey.ClientOptions, options: Covey.TableOptions) {
    table = (await (await builtCovey()).connect(client)).table(TABLE, options)
  },
}

export type ClientCommands = typeof commands

serve(commands)
