import { expect, it } from 'vitest'
import { findBreaks } from './find-breaks.ts'
import { formatSnapshot, parseSnapshot } from './snapshot.ts'

const released = `
export interface Options { retry?: { attempts?: number }; mode?: 'a' | 'b'; onEvent?: (event: Event, at: number) => void }
export type Event = { type: 'start' } | { type: 'end'; code: 'X' | 'Y' }
export interface Client { get<T>(url: string, options?: Options): Promise<{ data: T; status: number }> }
export declare function pick<State>(path: \`\${keyof State & string}.\${string}\`): void
export declare function create(options?: Options): Client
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
  ["a class's member", 'code: string;', '', 'Failure.prototype.code: is gone'],
])('finds the loss of %s', (_, from, to, found) => {
  expect(breaksAfter(from, to).join('\n')).toContain(found)
})

it.each([
  ['an export', 'export type', 'export declare const more: 1\nexport type'],
  ['an option and a choice', "mode?: 'a' | 'b'", "mode?: 'a' | 'b' | 'c'; more?: true"],
  ['an event and an error code', "'X' | 'Y' }", "'X' | 'Y' | 'Z' } | { type: 'wait' }"],
  ['a member of a result', 'status: number', 'status: number; url: string'],
  ['a wider argument', 'url: string', 'url: string | URL'],
  ['an optional argument', '(options?: Options): Client', '(options?: Options, more?: 1): Client'],
])('passes the addition of %s', (_, from, to) => {
  expect(breaksAfter(from, to)).toEqual([])
})
