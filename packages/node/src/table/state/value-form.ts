import type { Stored } from '@covey/storage'
import { CoveyError, messageOf } from '../../base/api/errors.ts'
import type { Codec } from '../../base/api/types.ts'
import { fromStored, toStored } from '../../base/codec/value.ts'

/** Converts between a handle's values and stored ones. */
export interface ValueForm {
  pack(value: unknown): Stored
  unpack(stored: Stored): unknown
}

export const PLAIN_FORM: ValueForm = { pack: toStored, unpack: fromStored }

/** `null` goes past the codec, so that one written for records need not think of a record that was not found. */
export function formOf(codec: Codec | undefined, table: string): ValueForm {
  if (!codec) return PLAIN_FORM
  const refusal = (step: keyof Codec, problem: string, cause?: unknown) =>
    new CoveyError('INVALID_VALUE', `the codec of ${table} could not ${step} a value: ${problem}`, { cause })
  const convert = (step: keyof Codec, value: unknown): unknown => {
    if (value === null || value === undefined) return value
    let converted: unknown
    try {
      converted = codec[step](value as never)
    } catch (cause) {
      throw refusal(step, messageOf(cause), cause)
    }
    if (converted === undefined || (converted === null && step === 'encode'))
      throw refusal(step, `it returned ${converted}`)
    return converted
  }
  return {
    pack: (value) => toStored(convert('encode', value)),
    unpack: (stored) => convert('decode', fromStored(stored)),
  }
}
