import type { BagChanges } from './bag-changes.ts'
import type { Stored } from './stored.ts'

type Shares = readonly { readonly bag?: BagChanges | undefined }[]

/** Counting the values of several shares means reading them all, so each list of shares is counted once at most. */
const sizes = new WeakMap<Shares, number>()

/** A stamp alone would not do: two sides of a split may issue the same one. */
export function bagId(stamp: number, writer: number): string {
  return `${stamp}/${writer}`
}

export function stampOfBagId(id: string): number {
  return Number.parseFloat(id)
}

/** By id, the oldest share's first. */
export function bagItems(shares: Shares): Map<string, Stored> {
  const items = new Map<string, Stored>()
  for (const { bag } of shares) for (const { id, value } of bag?.added ?? []) items.set(id, value)
  for (const { bag } of shares) for (const id of bag?.removed ?? []) items.delete(id)
  return items
}

export function bagHas(shares: Shares, id: string): boolean {
  return (
    shares.some(({ bag }) => bag?.added.find({ id })) &&
    shares.every(({ bag }) => bag?.removed.find(id) === undefined)
  )
}

export function bagSize(shares: Shares): number {
  const only = shares.length === 1 ? shares[0]?.bag : undefined
  if (only?.removed.length === 0) return only.added.length
  if (!sizes.has(shares)) sizes.set(shares, bagItems(shares).size)
  return sizes.get(shares) as number
}

/** Spares `bagSize` the count, for a caller that has made the shares from others of a known size. */
export function noteBagSize(shares: Shares, size: number): void {
  if (shares.length > 1 || shares[0]?.bag?.removed.length) sizes.set(shares, size)
}
