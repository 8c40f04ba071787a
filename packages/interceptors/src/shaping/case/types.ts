type Untouched =
  | Date
  | Blob
  | ArrayBuffer
  | ReadonlyMap<unknown, unknown>
  | ReadonlySet<unknown>
  | ((...args: never[]) => unknown)

type Digit = '0' | '1' | '2' | '3' | '4' | '5' | '6' | '7' | '8' | '9'

type JoinWords<Key extends string> = Key extends `${infer Head}_${infer Tail}`
  ? Tail extends `${Digit}${string}`
    ? `${Head}_${JoinWords<Tail>}`
    : `${Head}${Capitalize<JoinWords<Tail>>}`
  : Key

type Camel<Key> = Key extends `_${infer Rest}`
  ? `_${Camel<Rest>}`
  : Key extends `${string}${'-' | '.' | ' ' | '__'}${string}` | `${Digit}${string}` | `${string}_`
    ? Key
    : Key extends Lowercase<Key & string>
      ? JoinWords<Key & string>
      : Key

type StartsLower<Text extends string> = Text extends Capitalize<Text> ? false : true

type SplitWords<
  Key extends string,
  AfterCapital = false,
> = Key extends `${infer Letter}${infer Rest}`
  ? Letter extends Lowercase<Letter>
    ? `${Letter}${SplitWords<Rest>}`
    : `${[AfterCapital, StartsLower<Rest>] extends [true, false] ? '' : '_'}${Lowercase<Letter>}${SplitWords<Rest, true>}`
  : Key

type Snake<Key> = Key extends `${string}${'-' | '.' | ' '}${string}`
  ? Key
  : Key extends Uncapitalize<Key & string>
    ? SplitWords<Key & string>
    : Key

/** A server's type as the app sees it under `withCaseConversion`. */
export type CamelKeys<T> = T extends Untouched
  ? T
  : T extends readonly unknown[]
    ? { [Index in keyof T]: CamelKeys<T[Index]> }
    : T extends object
      ? { [Key in keyof T as Camel<Key>]: CamelKeys<T[Key]> }
      : T

/** The app's type as the server sees it under `withCaseConversion`. */
export type SnakeKeys<T> = T extends Untouched
  ? T
  : T extends readonly unknown[]
    ? { [Index in keyof T]: SnakeKeys<T[Index]> }
    : T extends object
      ? { [Key in keyof T as Snake<Key>]: SnakeKeys<T[Key]> }
      : T
