import { isApiError } from '@seawall/api-client'

/** What a 404 means to the app: this one thing does not exist, or is somebody else's. */
export class EntityNotFoundError extends Error {
  override name = 'EntityNotFoundError'
  readonly id: string

  constructor(entity: string, id: string, cause: unknown) {
    super(`There is no ${entity} “${id}”.`, { cause })
    this.id = id
  }
}

/** Names the entity that a call asks for, so that no page has to know of status codes. */
export async function findEntity<T>(entity: string, id: string, call: Promise<T>): Promise<T> {
  try {
    return await call
  } catch (error) {
    const isMissing = isApiError(error) && error.kind === 'not-found'
    throw isMissing ? new EntityNotFoundError(entity, id, error) : error
  }
}
