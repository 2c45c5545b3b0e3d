import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { describe, expect, it, onTestFinished } from 'vitest'
import { collect, eventually } from '../../support/cluster.ts'
import { everywhere, watched } from '../../support/contract.ts'
import { refusal } from '../../support/values.ts'

class Money {
  constructor(amount) {
    this.amount = amount
  }
}

const codec = {
  encode: ({ amount }) => ({ cents: amount * 100 }),
  decode: ({ cents }) => new Money(cents / 100),
}
const money = (amount) => new Money(amount)
const doubled = ({ amount }) => money(2 * amount)

export function temporaryFile() {
  const folder = mkdtempSync(join(tmpdir(), 'covey-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  return join(folder, 'table.covey')
}

export function codecsContract(open) {
  describe('a codec', () => {
    it('converts on every way in', async () => {
      const commands = { double: { write: (value) => [value, doubled(value)] } }
      const warmers = [{ name: 'w', load: () => [['warmed', money(2)]], required: true }]
      const tables = await open({ codec, commands, warmers, transactions: true, keyOf: () => 'put' })
      const table = tables.at(-1)
      const writes = {
        set: (key) => table.set(key, money(2)),
        setMany: (key) => table.setMany([[key, money(2)]]),
        put: () => table.put(money(2)),
        add: (key) => table.add(key, money(2)),
        update: (key) => table.set(key, money(9)).then(() => table.update(key, money(2))),
        getAndUpdate: (key) => table.set(key, money(1)).then(() => table.getAndUpdate(key, doubled)),
        invoke: (key) => table.set(key, money(1)).then(() => table.invoke('double', key)),
        fetch: (key) => table.fetch(key, () => money(2)),
        fetchMany: (key) => table.fetchMany([key], () => [[key, money(2)]]),
        import: (key) => table.import([{ key, value: money(2) }]),
        transaction: (key) =>
          table.transaction([key], async (tx) => {
            await tx.set(key, money(1))
            await tx.update(key, doubled(await tx.get(key)))
          }),
      }
      for (const [key, write] of Object.entries(writes)) await write(key)
      const keys = [...Object.keys(writes), 'warmed'].sort()
      expect((await collect(table.keys({ where: { cents: 200 } }))).sort()).toEqual(keys)
      expect(await tables[0].getMany(keys)).toStrictEqual(keys.map(() => money(2)))
    })

    it('converts on every way out', async () => {
      const tables = await open({ codec, commands: { read: { read: (value) => value } } })
      const table = tables.at(-1).partition('p')
      const { events, stop } = await watched(table)
      const loaded = await table.fetch('k', () => money(3))
      await eventually(() => events.length).toBe(1)
      stop()
      const unloaded = () => expect.unreachable('the key was loaded again')
      const values = [
        loaded,
        events[0].value,
        await table.get('k'),
        await table.readonly().get('k'),
        await table.fetch('k', unloaded),
        ...(await table.fetchMany(['k'], unloaded)),
        ...(await collect(table.values())),
        (await collect(table.entries()))[0][1],
        (await collect(table.export()))[0].value,
        await table.invoke('read', 'k'),
        ...tables.flatMap((one) => one.partition('p').peek('k') ?? []),
        await table.take('k'),
      ]
      expect(values).toStrictEqual(values.map(() => money(3)))
    })

    it('leaves null alone, and a snapshot has the stored form', async () => {
      const tables = await open({ codec })
      await tables[0].setMany(Object.entries({ none: null, some: money(1) }))
      const path = temporaryFile()
      await tables[0].save(path)
      const [plain] = await open()
      await Promise.all([plain.restore(path), tables[0].clear().then(() => tables[0].restore(path))])
      expect(await plain.getMany(['none', 'some'])).toEqual([null, { cents: 100 }])
      await everywhere(tables, (t) => t.getMany(['none', 'some']), [null, money(1)])
    })

    it('is named when it fails, and when a class instance has none', async () => {
      const fault = new Error('bad shape')
      const throwing = () => {
        throw fault
      }
      const [[plain], [forgetful], [broken]] = await Promise.all([
        open(),
        open({ codec: { encode() {}, decode: String } }),
        open({ codec: { encode: String, decode: throwing } }),
      ])
      await expect(plain.set('k', money(1))).rejects.toThrow(refusal('INVALID_VALUE', 'codec'))
      await expect(forgetful.set('k', 1)).rejects.toThrow(refusal('INVALID_VALUE', 'returned undefined'))
      await broken.set('k', 1)
      await expect(broken.get('k')).rejects.toMatchObject({ code: 'INVALID_VALUE', cause: fault })
      await expect(open({ codec: { encode: String } })).rejects.toThrow(
        refusal('INVALID_OPTION', 'codec.decode'),
      )
    })
  })
}
