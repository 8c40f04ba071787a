import { Readable } from 'node:stream'
import { setTimeout as sleep } from 'node:timers/promises'
import type { FastifyReply } from 'fastify'
import type { Payment } from '../contract/index.ts'
import { header } from '../http/visit.ts'

/** The database is asked, so that a charge which settles by time, or on another instance, is seen. */
const lookEvery = 250
/** A reader then opens a new stream, and so shows again that it is signed in. */
const longestStream = 30_000

/** The id names the state, so that it still holds after a restart. */
const idOf = ({ status, reference = '' }: Payment): string => `${status}:${reference}`

async function* paymentEvents(reply: FastifyReply, read: () => Payment): AsyncGenerator<string> {
  const end = Date.now() + longestStream
  let known = header(reply.request, 'last-event-id')
  // A comment, which sends the headers on their way.
  yield ': open\n\n'
  while (Date.now() < end && !reply.raw.destroyed) {
    const payment = read()
    const id = idOf(payment)
    if (id !== known) yield `event: payment\nid: ${id}\ndata: ${JSON.stringify(payment)}\n\n`
    if (payment.status === 'paid') return
    known = id
    await sleep(lookEvery)
  }
}

/** Sends a payment as server-sent events: as it is, unless `Last-Event-ID` says so, and at each change. */
export function sendPaymentEvents(reply: FastifyReply, read: () => Payment): FastifyReply {
  return reply.type('text/event-stream').send(Readable.from(paymentEvents(reply, read)))
}
