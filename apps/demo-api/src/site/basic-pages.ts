import formBody from '@fastify/formbody'
import type { FastifyInstance, FastifyReply } from 'fastify'
import { saveMessage, supportRequest } from '../account/support.ts'
import { userOfBrowser } from '../auth/sessions.ts'
import { checkCsrf } from '../http/security.ts'
import type { Services } from '../services.ts'
import { readProducts } from '../shop/products.ts'

const style = `:root { color-scheme: light dark; font: 1rem/1.5 system-ui, sans-serif }
body { max-width: 42rem; margin: 2rem auto; padding: 0 1rem }
li { margin-block: 0.75rem }
label { display: block; margin-top: 1rem; font-weight: 600 }
input, textarea { box-sizing: border-box; width: 100%; padding: 0.5rem; font: inherit }
button { margin-top: 1rem; padding: 0.5rem 1.25rem; font: inherit }
[role='alert'] { padding: 0.5rem 1rem; border-inline-start: 4px solid #c2410c }`

function escape(text: unknown): string {
  return typeof text === 'string'
    ? text.replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`)
    : ''
}

function sendPage(reply: FastifyReply, title: string, content: string): FastifyReply {
  return reply.type('text/html; charset=utf-8').send(`<!doctype html>
<html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title} · Seawall</title><link rel="icon" href="data:,"><link rel="stylesheet" href="/basic/style.css">
<nav><a href="/basic">Products</a> · <a href="/basic/contact">Contact</a> · <a href="/">Full shop</a></nav>
<main><h1>${title}</h1>${content}</main></html>`)
}

function sendForm(
  reply: FastifyReply,
  values: Record<string, unknown> = {},
  errors: string[] = [],
): FastifyReply {
  const alerts = errors.map((error) => `<p role="alert">${escape(error)}</p>`).join('')
  return sendPage(
    reply,
    'Contact us',
    `${alerts}<form method="post">
<input type="hidden" name="csrf" value="${reply.request.csrfToken}">
<label for="email">Email address</label><input id="email" name="email" type="email" required value="${escape(values.email)}">
<label for="message">Message</label><textarea id="message" name="message" rows="6" required>${escape(values.message)}</textarea>
<button>Send message</button></form>`,
  )
}

/** The catalogue and the contact form, for a browser without JavaScript. */
export async function basicPages(pages: FastifyInstance, { db }: Services): Promise<void> {
  await pages.register(formBody)
  pages.get('/style.css', (_request, reply) => reply.type('text/css').send(style))

  pages.get('/', ({ visit }, reply) => {
    const items = readProducts(db, 'en', visit.scope.storm.settings.discount).map(
      ({ name, description, price }) => {
        const amount = new Intl.NumberFormat('en', {
          style: 'currency',
          currency: price.currency,
        }).format(Number(price.amount))
        return `<li><strong>${escape(name)}</strong>, ${amount}<br>${escape(description)}</li>`
      },
    )
    return sendPage(reply, 'Products', `<ul>${items.join('')}</ul>`)
  })

  pages.get<{ Querystring: { sent?: string } }>('/contact', ({ query: { sent } }, reply) => {
    if (!/^HELP-[\dA-F]+$/.test(sent ?? '')) return sendForm(reply)
    return sendPage(
      reply,
      'Thank you',
      `<p role="status">We have your message. Your reference is ${sent}.</p>`,
    )
  })

  pages.post<{ Body?: Record<string, string> }>('/contact', (request, reply) => {
    const values = request.body ?? {}
    try {
      checkCsrf(request, values.csrf)
    } catch {
      // A form in a static page has no token. Its text is kept, and one more press sends it.
      return sendForm(reply.code(403), values, [
        'Your message is not sent yet. Check it, and press Send message.',
      ])
    }
    const { data, error } = supportRequest.safeParse(values)
    if (!data)
      return sendForm(
        reply.code(400),
        values,
        error.issues.map(({ message }) => message),
      )
    const { scope } = request.visit
    const owner = userOfBrowser(db, scope) ?? scope.id
    return reply.redirect(`/basic/contact?sent=${saveMessage(db, scope, owner, data).id}`, 303)
  })
}
