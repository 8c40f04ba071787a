import { problem } from './problem.ts'

type PathSegment = PropertyKey | { readonly key: PropertyKey }

/** An issue of a Standard Schema: Zod, Valibot, ArkType and others. */
interface Issue {
  readonly message: string
  readonly path?: readonly PathSegment[] | undefined
  readonly code?: unknown
}

export interface FieldError {
  /** A JSON pointer, such as `#/lines/0/qty`. It is `#/` for the body as a whole. */
  pointer: string
  detail: string
  /** The schema's own code in upper case, where it has one. */
  code?: string
}

/** A list of a million wrong items must not become a million errors. */
const maxErrors = 50

function escape(segment: PathSegment): string {
  const key = typeof segment === 'object' ? segment.key : segment
  return String(key).replaceAll('~', '~0').replaceAll('/', '~1')
}

/** The first 50 issues, as the `errors` member that the client reads as `ApiError.fieldErrors`. */
export function fieldErrorsOf(issues: readonly Issue[]): FieldError[] {
  return issues.slice(0, maxErrors).map(({ path = [], message, code }) => ({
    pointer: `#/${Array.from(path, escape).join('/')}`,
    detail: message,
    ...(typeof code === 'string' && { code: code.toUpperCase() }),
  }))
}

/** Refuses input, with a message for each field that a Standard Schema found wrong. */
export function validationProblem(
  issues: readonly Issue[],
  { status = 400 }: { status?: number } = {},
): Response {
  // An issue of the whole body has no field to be shown at.
  const general = issues.find(({ path }) => !path?.length)
  return problem(status, {
    code: 'VALIDATION_FAILED',
    detail: general?.message ?? 'Some of the values are not valid.',
    errors: fieldErrorsOf(issues),
  })
}
