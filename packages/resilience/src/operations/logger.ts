import { systemClock, type ClockOption } from '../time/clock.ts'
import { contain } from '../events/events.ts'
import { hash } from '../keys/hash.ts'
import { check } from '../options.ts'
import { redact, type RedactOptions } from './redact.ts'

type Severity = 'debug' | 'info' | 'warn' | 'error'

/** The usual fields. Any other may be added. Times are in ms, and `size` is in bytes. */
export interface LogFields {
  dependency?: string
  correlationId?: string
  /** Logged as a pseudonym, never as given. */
  user?: string
  method?: string
  route?: string
  status?: number
  category?: string
  duration?: number
  firstByte?: number
  queueWait?: number
  size?: number
  retries?: number
  /** What was done about it, such as `retry` or `fallback`. */
  decision?: string
  [field: string]: unknown
}

export interface LogRecord extends LogFields {
  /** ISO 8601, in UTC. */
  time: string
  severity: Severity
  environment: string
  component: string
  event: string
}

export interface LoggerOptions extends ClockOption {
  /** Default: `'app'`. */
  component?: string
  /** Default: `'production'`. */
  environment?: string
  /** The least severity logged, apart from debug. Default: `'info'`. */
  level?: Exclude<Severity, 'debug'>
  /** The components whose debug logs are on, such as `'cart, api:*, -api:auth'`. Default: none. */
  debug?: string
  /** Each gets every record, redacted. Default: one line of JSON to the console. */
  sinks?: readonly ((record: LogRecord) => unknown)[]
  /** Added to every record. */
  fields?: LogFields
  redact?: RedactOptions
  /** Default: an unsalted hash, which hides an id from a reader but not from a guesser. */
  anonymise?: (user: string) => string
}

export interface Logger extends Record<Severity, (event: string, fields?: LogFields) => void> {
  /** A logger for another component, with the same sinks and debug switch. */
  child(component: string, fields?: LogFields): Logger
  /** Replaces the `debug` option, for this logger and all that are related to it. */
  setDebug(components: string): void
}

const levels = ['info', 'warn', 'error']

function toConsole(record: LogRecord): void {
  console[record.severity](JSON.stringify(record))
}

function pseudonym(user: string): string {
  return `u-${hash(user).toString(36)}${hash(`${user}.`).toString(36)}`
}

function selects(list: string): (component: string) => boolean {
  const patterns = list.split(/[\s,]+/)
  const matches = (pattern: string, component: string): boolean =>
    pattern.endsWith('*') ? component.startsWith(pattern.slice(0, -1)) : pattern === component
  return (component) =>
    patterns.some((pattern) => matches(pattern, component)) &&
    !patterns.some((pattern) => pattern.startsWith('-') && matches(pattern.slice(1), component))
}

/** Structured logs, redacted in one place. A sink that fails never reaches the caller. */
export function createLogger(options: LoggerOptions = {}): Logger {
  const {
    environment = 'production',
    level = 'info',
    anonymise = pseudonym,
    clock = systemClock,
  } = options
  check({ level }, levels.join(' or '), (value) => levels.includes(value))
  const sinks = (options.sinks ?? [toConsole]).map((sink) =>
    contain((record: LogRecord) => void Promise.resolve(sink(record)).catch(console.error))!,
  )
  let isDebugOn = selects(options.debug ?? '')

  function make(component: string, bound: LogFields = {}): Logger {
    const writer = (severity: Severity) => (event: string, fields?: LogFields) => {
      const isOn =
        severity === 'debug'
          ? isDebugOn(component)
          : levels.indexOf(severity) >= levels.indexOf(level)
      if (!isOn) return
      const head = {
        time: new Date(clock.now()).toISOString(),
        severity,
        environment,
        component,
        event,
      }
      // The head comes first, and no field replaces it.
      const { user, ...rest } = Object.assign({ ...head }, bound, fields, head)
      const whole = { ...rest, user: user == null ? undefined : anonymise(String(user)) }
      const record = redact(whole, options.redact) as LogRecord
      for (const sink of sinks) sink(record)
    }
    return {
      debug: writer('debug'),
      info: writer('info'),
      warn: writer('warn'),
      error: writer('error'),
      child: (name, fields) => make(name, { ...bound, ...fields }),
      setDebug: (components) => void (isDebugOn = selects(components)),
    }
  }
  return make(options.component ?? 'app', options.fields)
}
