import type { FastifyInstance } from 'fastify'
import { adminRoutes } from './account/admin.ts'
import { privacyRoutes } from './account/privacy.ts'
import { supportRoutes } from './account/support.ts'
import { authRoutes } from './auth/routes.ts'
import { createOnce } from './http/once.ts'
import { notFound } from './http/problem.ts'
import { checkOrigin } from './http/security.ts'
import { beginVisit } from './http/visit.ts'
import { labRoutes } from './lab/routes.ts'
import { vendorRoutes } from './lab/vendor.ts'
import { createLimits } from './limits/limits.ts'
import { operationRoutes } from './operations/routes.ts'
import { telemetryRoutes } from './operations/telemetry.ts'
import type { Services } from './services.ts'
import { catalogueRoutes } from './shop/catalogue-routes.ts'
import { exportRoutes } from './shop/export-routes.ts'
import { orderRoutes } from './shop/order-routes.ts'
import { paymentRoutes } from './shop/payment-routes.ts'
import { breakOff, disturb, nextStep } from './storm/faults.ts'
import { observe, serverTiming } from './storm/observe.ts'
import { dropIfRestarting } from './storm/restart.ts'
import { stormRoutes } from './storm/routes.ts'
import type { Files } from './uploads/files.ts'
import { uploadRoutes } from './uploads/routes.ts'
import { tusRoutes } from './uploads/tus.ts'
import { webhookRoutes } from './webhooks/routes.ts'

/** Everything under `/api`, and the steps that each request passes. */
export async function apiRoutes(
  api: FastifyInstance,
  services: Services,
  files: Files,
): Promise<void> {
  const admit = await createLimits(api, services)

  api.addHook('onRequest', async (request, reply) => {
    beginVisit(services, request, reply)
    if (dropIfRestarting(reply)) return reply
    checkOrigin(request)
    const { visit } = request
    if (visit.dependency) {
      visit.step = nextStep(visit.scope.storm, visit.dependency, request.method)
      observe(request, reply, visit.dependency)
    }
    await admit(request, reply)
  })

  // After the body is read, so that a delayed write still happens when its caller has given up.
  api.addHook(
    'preHandler',
    async (request, reply) => request.visit.dependency && disturb(request, reply),
  )

  api.addHook('onSend', (request, reply, payload, done) => {
    if (!request.visit) return done()
    reply.header('server-timing', serverTiming(request))
    const { fault } = request.visit.step
    if ((fault === 'cut' || fault === 'stall') && request.method !== 'HEAD')
      breakOff(reply, payload)
    else done()
  })

  const once = createOnce(services)
  stormRoutes(api, services)
  authRoutes(api, services)
  catalogueRoutes(api, services)
  orderRoutes(api, services, once)
  paymentRoutes(api, services, once)
  exportRoutes(api, services, once)
  supportRoutes(api, services, once)
  privacyRoutes(api, services, files)
  adminRoutes(api, services)
  operationRoutes(api, services)
  telemetryRoutes(api, services)
  webhookRoutes(api)
  labRoutes(api, services)
  vendorRoutes(api)
  await api.register(async (uploads) => {
    await uploadRoutes(uploads, files, once)
    tusRoutes(uploads, services, files)
  })
  // A route, because the app's own catch-all would come before a not-found handler.
  api.all('/*', () => notFound('route'))
}
