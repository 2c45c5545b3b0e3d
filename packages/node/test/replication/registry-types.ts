// Checked by `tsc`, and never run.
import type { Admin } from '../../src/admin/commands/client.ts'
import type { Procedures } from '../../src/replication/rpc/procedures.ts'

interface Example {
  size(table: string): number
}

declare const procedures: Procedures
declare const admin: Admin
const example = procedures.internal<Example>()

example.offer({ size: async (table) => table.length })
// @ts-expect-error: a handler is missing
example.offer({})
// @ts-expect-error: the handler has the wrong result
example.offer({ size: (table) => table })
// @ts-expect-error: no interface is named
procedures.internal().offer({ size: () => 1 })

example.call('a', 'size', ['t']) satisfies Promise<number>
// @ts-expect-error: wrong name
example.call('a', 'length', ['t'])
// @ts-expect-error: wrong argument
example.call('a', 'size', [1])
// @ts-expect-error: wrong result
example.call('a', 'size', ['t']) satisfies Promise<string>

example.callEveryone('size', ['t']) satisfies Promise<[string, number][]>
// @ts-expect-error: an argument is missing
example.callEveryone('size', [])

admin.run('size', ['t']) satisfies Promise<number>
// @ts-expect-error: wrong name
admin.run('length', ['t'])
// @ts-expect-error: wrong argument
admin.run('size', [1])
// @ts-expect-error: wrong result
admin.run('size', ['t']) satisfies Promise<string>
