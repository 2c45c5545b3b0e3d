import * as Y from 'yjs'

/*
 * The Yjs update (format 1) that pushes one binary item onto the array named after its writer. Nearly every
 * update is this one, so it is written and recognised here, and Yjs decodes all others.
 */
const BINARY = 3
const HAS_ORIGIN = 0x80
const NO_DELETES = 0

export function encodeAppend(writer: number, clock: number, batch: Uint8Array): Uint8Array {
  const head = headOf(writer, clock)
  pushUint(head, batch.length)
  // From Node's pool, since a typed array of its own takes longer to make than a small batch does to apply.
  const update = Buffer.allocUnsafe(head.length + batch.length + 1)
  for (let index = 0; index < head.length; index++) update[index] = head[index] as number
  update.set(batch, head.length)
  update[update.length - 1] = NO_DELETES
  return new Uint8Array(update.buffer, update.byteOffset, update.length)
}

/** The writer's batches in an update, from number `next` on and up to any gap. They are views of it. */
export function batchesIn(update: Uint8Array, writer: number, next: number): Uint8Array[] {
  const head = headOf(writer, next)
  if (head.every((byte, index) => update[index] === byte)) {
    let start = head.length
    while ((update[start++] as number) > 0x7f);
    return [update.subarray(start, -1)]
  }
  const batches: Uint8Array[] = []
  for (const struct of Y.decodeUpdate(update).structs) {
    const due = struct.id.client === writer && struct.id.clock === next + batches.length
    if (due && struct instanceof Y.Item && struct.content instanceof Y.ContentBinary)
      batches.push(struct.content.content)
  }
  return batches
}

/** One client and one item, its id, and then the item before it, or the array's name. */
function headOf(writer: number, clock: number): number[] {
  const head = [1, 1]
  pushUint(head, writer)
  pushUint(head, clock)
  if (clock === 0) {
    const name = Buffer.from(String(writer))
    head.push(BINARY, 1, name.length, ...name)
  } else {
    head.push(BINARY | HAS_ORIGIN)
    pushUint(head, writer)
    pushUint(head, clock - 1)
  }
  return head
}

function pushUint(bytes: number[], value: number): void {
  let rest = value
  for (; rest > 0x7f; rest = Math.floor(rest / 0x80)) bytes.push((rest & 0x7f) | 0x80)
  bytes.push(rest)
}
