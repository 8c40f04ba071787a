import { expect, it } from 'vitest'
import { findBreaks } from './find-breaks.ts'
import { formatSnapshot, parseSnapshot } from './snapshot.ts'

const released = `
export interface Options { retry?: { attempts?: number }; mode?: 'a' | 'b'; onEvent?: (event: Event, at: number) => void }
export type Event = { type: 'start' } | { type: 'end'; code: 'X' | 'Y' }
export interface Client { get<T>(url: string, options?: Options): Promise<{ data: T; status: number }> }
export declare function pick<State>(path: \`\${keyof State & string}.\${string}\`): void
export declare function create(options?: Options): Client
export interface Page<Item = unknown> { items: Item[]; [Symbol.iterator](): Item }
export declare function send<Body>(body: Body, extra: any, ...tags: string[]): Record<string, string>
export declare function tune(options: Partial<{ depth: number }>): void
export declare function sum(values: number[]): Page
export declare class Failure extends Error { code: string; constructor(code: string) }
`

function side(text) {
  const snapshot = {
    entries: new Map([['.', 'index.d.ts']]),
    files: new Map([['index.d.ts', text]]),
  }
  return new Map([
    [
      '@seawall/one',
      { folder: import.meta.dirname, snapshot: parseSnapshot(formatSnapshot(snapshot)) },
    ],
  ])
}

function breaksAfter(from, to) {
  expect(released).toContain(from)
  return findBreaks(side(released), side(released.replace(from, to)))
}

it.each([
  [
    'an export',
    'export declare function create',
    'export declare function make',
    'create: is gone',
  ],
  ['a nested option', 'attempts?', 'tries?', 'create(options).retry.attempts: is gone'],
  ['an optional option', 'mode?', 'mode', 'create(options).mode'],
  ['a choice', "'a' | 'b'", "'a'", 'create(options).mode: was'],
  ['an optional argument', 'create(options?', 'create(options', 'create(): needs more arguments'],
  ['a result', 'status: number', 'status?: number', 'create().get().status: was number'],
  ['an error code', "'X' | 'Y'", "'X'", 'create(options).onEvent(event)'],
  ["a callback's argument", 'at: number', 'at: string', 'onEvent(at): was number, is string'],
  ['a type parameter', 'get<T>(url', 'get(url', 'get<>: has fewer type parameters'],
  ["a type parameter's default", 'Item = unknown', 'Item', 'Page<>: needs more type arguments'],
  ["a type parameter's freedom", 'send<Body>', 'send<Body extends object>', 'send<Body>: was'],
  ['a generic result', 'data: T', 'data: T | undefined', 'get().data: was T'],
  ['a generic argument', 'body: Body', 'body: Body[]', 'send(body): was Body'],
  ['an argument of any type', 'extra: any', 'extra: string', 'send(extra)'],
  ['a rest parameter', '...tags: string[]', 'tags?: string', 'send(): has fewer parameters'],
  ["a record's values", 'string, string>', 'string, unknown>', 'send()[]: was string'],
  ['an option behind Partial', 'depth', 'height', 'tune(options).depth: is gone'],
  ['a writable member', 'status: number', 'readonly status: number', 'status: is now readonly'],
  ['an iterator', '; [Symbol.iterator](): Item', '', 'sum().__@iterator'],
  ['a public member', 'code: string;', 'protected code: string;', 'code: is gone'],
  ['a constructor', 'constructor(', 'private constructor(', 'Failure: is not public'],
  [
    'a class as a value',
    'export declare class',
    'export type { Failure }\ndeclare class',
    'a value',
  ],
  ["a class's member", 'code: string;', '', 'Failure.prototype.code: is gone'],
])('finds the loss of %s', (_, from, to, found) => {
  expect(breaksAfter(from, to).join('\n')).toContain(found)
})

it.each([
  ['an export', 'export type', 'export declare const more: 1\nexport type'],
  ['an option and a choice', "mode?: 'a' | 'b'", "mode?: 'a' | 'b' | 'c'; more?: true"],
  ['an event and an error code', "'X' | 'Y' }", "'X' | 'Y' | 'Z' } | { type: 'wait' }"],
  ['a member of a result', 'status: number', 'status: number; url: string'],
  ['a readonly array', 'values: number[]', 'values: readonly number[]'],
  ['a type parameter with a default', 'send<Body>', 'send<Body, More = 1>'],
  ['a wider argument', 'url: string', 'url: string | URL'],
  ['an optional argument', '(options?: Options): Client', '(options?: Options, more?: 1): Client'],
])('passes the addition of %s', (_, from, to) => {
  expect(breaksAfter(from, to)).toEqual([])
})
