// Redis adds floats as C's `long double`, which on x86 has a 64-bit mantissa, and prints 17 decimals. That is
// why 0.1 + 0.2 is 0.3 there, and 0.30000000000000004 with doubles. This does the same sums with BigInt.
import { CoveyError } from '../../base/api/errors.ts'

const MANTISSA_BITS = 64
const MAX_EXPONENT = 16_384
const MIN_EXPONENT = -16_445
const MAX_CHARACTERS = 5_119
/** Beyond this exponent, no digits could bring a number back in range. */
const MAX_WRITTEN_EXPONENT = 40_000
const DECIMALS = 17

const DECIMAL = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i
const HEXADECIMAL = /^([+-]?)0x(?=\.?[\da-f])([\da-f]*)(?:\.([\da-f]*))?(?:p([+-]?\d+))?$/i
const INFINITY = /^[+-]?inf(inity)?$/i

/** A denominator is positive. */
type Fraction = readonly [numerator: bigint, denominator: bigint]

/** The sum as decimal text, with no exponent and no trailing zeros. */
export function addFloats(a: string, b: string): string {
  const [x, y] = [parse(a), parse(b)]
  const sum = x && y && nearest([x[0] * y[1] + y[0] * x[1], x[1] * y[1]])
  if (!sum || exponentOf(sum) > MAX_EXPONENT)
    throw new CoveyError('NOT_A_NUMBER', 'increment would produce NaN or Infinity')
  const fixed = rounded([sum[0] * 10n ** BigInt(DECIMALS), sum[1]])
  const digits = String(magnitude(fixed)).padStart(DECIMALS + 1, '0')
  const decimals = digits.slice(-DECIMALS).replace(/0+$/, '')
  return `${fixed < 0n ? '-' : ''}${digits.slice(0, -DECIMALS)}${decimals && '.'}${decimals}`
}

/** Nothing for infinity. */
function parse(text: string): Fraction | undefined {
  if (text.length > MAX_CHARACTERS) throw notAFloat()
  if (INFINITY.test(text)) return undefined
  const hexadecimal = HEXADECIMAL.exec(text)
  const match = hexadecimal ?? DECIMAL.exec(text)
  if (!match) throw notAFloat()
  const [, sign, whole, decimals = '', written = '0'] = match
  const digits = BigInt(`${hexadecimal ? '0x' : ''}${whole}${decimals}`) * (sign === '-' ? -1n : 1n)
  if (digits === 0n) return [0n, 1n]
  if (Math.abs(Number(written)) > MAX_WRITTEN_EXPONENT) throw notAFloat()
  const power = Number(written) - decimals.length * (hexadecimal ? 4 : 1)
  const value = nearest(scaled([digits, 1n], hexadecimal ? 2n : 10n, power))
  const exponent = exponentOf(value)
  if (exponent > MAX_EXPONENT || exponent < MIN_EXPONENT) throw notAFloat()
  return value
}

/** The nearest fraction whose mantissa fits. */
function nearest(value: Fraction): Fraction {
  const shift = MANTISSA_BITS - exponentOf(value)
  return scaled([rounded(scaled(value, 2n, shift)), 1n], 2n, -shift)
}

/** The least power of two that the value's magnitude is below. */
function exponentOf([numerator, denominator]: Fraction): number {
  const guess = magnitude(numerator).toString(2).length - denominator.toString(2).length
  const [above, below] = scaled([magnitude(numerator), denominator], 2n, -guess)
  return above >= below ? guess + 1 : guess
}

function scaled([numerator, denominator]: Fraction, base: bigint, power: number): Fraction {
  const factor = base ** BigInt(Math.abs(power))
  return power >= 0 ? [numerator * factor, denominator] : [numerator, denominator * factor]
}

/** Halves go to the even neighbour. */
function rounded([numerator, denominator]: Fraction): bigint {
  const quotient = magnitude(numerator) / denominator
  const twiceRest = 2n * (magnitude(numerator) % denominator)
  const up = twiceRest > denominator || (twiceRest === denominator && quotient % 2n === 1n)
  return (up ? quotient + 1n : quotient) * (numerator < 0n ? -1n : 1n)
}

function magnitude(integer: bigint): bigint {
  return integer < 0n ? -integer : integer
}

function notAFloat(): CoveyError {
  return new CoveyError('NOT_A_NUMBER', 'value is not a valid float')
}
