import type { ApiClient } from './client-types.ts'
import type { CallOptions } from './exchange.ts'

type Method = 'get' | 'head' | 'delete' | 'post' | 'put' | 'patch'

type Operation<Paths, Path extends keyof Paths, M extends Method> =
  Paths[Path] extends Record<M, infer Op> ? Op : never

type Content<Holder> = Holder extends { content: infer Types } ? Types[keyof Types] : undefined

type Parameter<Op, Place extends string> = Op extends { parameters: infer All }
  ? { [Key in keyof All as Key extends Place ? Key : never]: All[Key] }
  : unknown

/** The paths that have this method. */
export type PathsWith<Paths, M extends Method> = {
  [Path in keyof Paths]: Paths[Path] extends Record<M, object> ? Path : never
}[keyof Paths] &
  string

/** The data of the operation's 2xx answers. */
export type ResponseOf<Paths, Path extends keyof Paths, M extends Method> =
  Operation<Paths, Path, M> extends { responses: infer All }
    ? {
        [Status in keyof All]: `${Status & (string | number)}` extends `2${string}`
          ? Content<All[Status]>
          : never
      }[keyof All]
    : never

export type BodyOf<Paths, Path extends keyof Paths, M extends Method> =
  Operation<Paths, Path, M> extends { requestBody?: infer Body }
    ? Operation<Paths, Path, M> extends { requestBody: object }
      ? Content<Body>
      : Content<NonNullable<Body>> | undefined
    : undefined

/** Call options, with the operation's `path` and `query`. */
export type OptionsOf<Paths, Path extends keyof Paths, M extends Method> = Omit<
  CallOptions,
  'path' | 'query'
> &
  Parameter<Operation<Paths, Path, M>, 'path' | 'query'>

type OptionsArgument<Options> = object extends Options ? [options?: Options] : [options: Options]

type BodyArguments<Body, Options> = object extends Options
  ? undefined extends Body
    ? [body?: Body, options?: Options]
    : [body: Body, options?: Options]
  : [body: Body, options: Options]

type WithoutBody<Paths, M extends Method> = <Path extends PathsWith<Paths, M>>(
  url: Path,
  ...rest: OptionsArgument<OptionsOf<Paths, Path, M> & { body?: BodyOf<Paths, Path, M> }>
) => Promise<ResponseOf<Paths, Path, M>>

type WithBody<Paths, M extends Method> = <Path extends PathsWith<Paths, M>>(
  url: Path,
  ...rest: BodyArguments<BodyOf<Paths, Path, M>, OptionsOf<Paths, Path, M>>
) => Promise<ResponseOf<Paths, Path, M>>

/** A client as an openapi-typescript `paths` type sees it: `createClient(…) as OpenApiClient<paths>`. */
export interface OpenApiClient<Paths> extends Pick<
  ApiClient,
  'interceptors' | 'request' | 'extend'
> {
  get: WithoutBody<Paths, 'get'>
  head: WithoutBody<Paths, 'head'>
  delete: WithoutBody<Paths, 'delete'>
  post: WithBody<Paths, 'post'>
  put: WithBody<Paths, 'put'>
  patch: WithBody<Paths, 'patch'>
}
