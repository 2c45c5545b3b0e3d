// Mistakes that the compiler can catch. Each check is on a method's `this`: a condition on an argument would also
// refuse correct code that is generic in the table's type, since the compiler cannot decide it there.

declare const checked: unique symbol

/** What a table has so that a check can refuse it. It exists only in types. */
export interface Checkable {
  readonly [checked]?: (verdict: never) => void
}

/** Only `any` cannot be passed as `never`. Where the verdict is undecided, the compiler takes the other branch. */
// biome-ignore lint/suspicious/noExplicitAny: no other type has that effect
type Verdict<Problem> = [Problem] extends [never] ? never : any

interface Refusing<Problem> {
  readonly [checked]?: (verdict: Verdict<Problem>) => void
  toString(): string
}

// biome-ignore lint/suspicious/noConfusingVoidType: a method that was taken off its table has this `this`
type Unless<Problem> = void | Refusing<Problem>

type OnlyObjects<Value> = number extends Value ? never : [NonNullable<Value>] extends [object] ? Value : never

/** The `this` of `incr` and `decr`. */
export type NotATableOfObjects<Value> = Unless<OnlyObjects<Value>>

type Operator = 'eq' | 'ne' | 'gt' | 'gte' | 'lt' | 'lte' | 'in'
/** A condition compares these whole. */
type Whole = Date | Uint8Array | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown> | readonly unknown[]
type FieldsOf<Shape> = Shape extends unknown ? keyof Shape : never
type FieldOf<Shape, Name> = Shape extends unknown ? Shape[Name & keyof Shape] : never

/** The condition's fields that no value has, up to three levels deep. A shape that names no fields allows any. */
type UnknownFields<Shape, Condition, Levels extends unknown[] = []> = Condition extends Whole
  ? never
  : Condition extends object
    ? string extends keyof Condition | FieldsOf<Shape>
      ? never
      : object extends Required<Shape>
        ? never
        : Levels['length'] extends 3
          ? never
          : {
              [Name in keyof Condition & string]: Name extends Operator
                ? never
                : Name extends `${FieldsOf<Shape> & (string | number)}`
                  ? UnknownFields<FieldOf<Shape, Name>, Condition[Name], [...Levels, Name]>
                  : Name
            }[keyof Condition & string]
    : never

/** The `this` of a method that takes a `where`. */
export type HasEveryField<Shape, Condition> = Unless<
  unknown extends Shape ? never : UnknownFields<Shape, Condition>
>
