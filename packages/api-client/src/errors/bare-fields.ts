// Django REST framework and Rails answer with nothing but the fields and their messages.
import { isObject, isString, type Json } from '../shape.ts'

const endsASentence = /[.!?。]$/
const readsLikeAMessage = /\S \S|^(required|invalid)$/i

/** Under these names, words are more likely a secret or a status line than a message. */
const doubtfulName = /pass|secret|token|^(status|reason|type|code)$/i

export const isTextList = (value: unknown): boolean =>
  Array.isArray(value) && value.length > 0 && value.every(isString)

/** Several lists of messages are a form's, even if a field is called `error` or `detail`. */
export function hasOnlyLists(body: Json): boolean {
  const values = Object.values(body)
  return values.length > 1 && values.every(isTextList)
}

/** Whether all that stands outside a list is a message, so that the body is no echo of the request. */
export function hasOnlyMessages(body: Json, depth = 4): boolean {
  return Object.entries(body).every(([name, value]) => {
    if (Array.isArray(value)) return true
    if (isObject(value)) return depth > 0 && hasOnlyMessages(value, depth - 1)
    if (!isString(value)) return false
    return endsASentence.test(value) || (!doubtfulName.test(name) && readsLikeAMessage.test(value))
  })
}
