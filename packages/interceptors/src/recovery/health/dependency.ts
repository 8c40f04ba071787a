import type { ApiRequest } from '@seawall/api-client'
import { Registry } from '../../destination/registry.ts'
import { folderShape, routeShape } from '../../destination/route.ts'
import type { Evidence } from './evidence.ts'
import { HealthRecord, type Surroundings, type Witness } from './record.ts'
import type { Site } from './site.ts'

/** So many sibling routes that fail in a row are taken for one, whose ids are words: `/products/tent`. */
const siblingsToDoubt = 5
const mostRoutes = 100

interface RouteRecords {
  route?: HealthRecord
  folder?: HealthRecord
}

const noRoutes: RouteRecords = {}

/** The health of one dependency, with the records above it and below it that its calls depend on. */
export class DependencyHealth {
  readonly own: HealthRecord
  readonly site: Site
  readonly #browser: HealthRecord
  readonly #around: Surroundings
  /** Only routes that are failing, so that a healthy dependency never works out a route's shape. */
  readonly #routes = new Registry<HealthRecord>(mostRoutes)

  constructor(name: string, site: Site, browser: HealthRecord, around: Surroundings) {
    this.own = new HealthRecord(name, 'dependency', around)
    this.site = site
    this.#browser = browser
    this.#around = around
  }

  /** The records that have a say over a call, widest first. */
  recordsFor(request: ApiRequest): HealthRecord[] {
    const { site, own } = this
    const { route, folder } = this.#failingRoutes(request)
    const records = [this.#browser, site.connection]
    if (site.isFailingWithOthers(own) || site.isFailingWithOthers(route)) records.push(site.common)
    records.push(own)
    if (folder) records.push(folder)
    if (route) records.push(route)
    return records
  }

  /** Those that stand for the dependency as a whole: a route's does only while no other route answers. */
  get records(): HealthRecord[] {
    const { site, own } = this
    const routes = [...this.#routes.values()].filter((one) => one.firstFailure > own.lastSuccess)
    const isCommon = [own, ...routes].some((part) => site.isFailingWithOthers(part))
    return [site.connection, ...(isCommon ? [site.common] : []), own, ...routes]
  }

  suspicionOf(request: ApiRequest): number {
    return this.own.failures + (this.#failingRoutes(request).route?.failures ?? 0)
  }

  hear(evidence: Evidence, request: ApiRequest, witness: Witness): void {
    if (evidence === 'none') return
    if (evidence === 'offline') return this.#browser.fail(witness, () => true)
    this.#browser.succeed(witness)
    if (evidence === 'connection') return this.site.connection.fail(witness)
    if (evidence === 'answered') return this.#answered(request, witness)

    const part = evidence === 'route' ? this.#failRoute(request, witness) : this.#failOwn(witness)
    this.site.partFailed(part, witness)
    // Last, so that the calls which this releases find the records above as they are now.
    this.site.connection.succeed(witness)
  }

  reset(): void {
    for (const record of [this.#browser, ...this.records, ...this.#routes.values()]) record.reset()
    this.#routes.clear()
  }

  #answered(request: ApiRequest, witness: Witness): void {
    const { site, own } = this
    const { route, folder } = this.#failingRoutes(request)
    site.connection.succeed(witness)
    site.partAnswered(site.isFailingWithOthers(own) || site.isFailingWithOthers(route), witness)
    own.succeed(witness)
    if (route) this.#forget(route, witness)
    if (folder) this.#forget(folder, witness)
  }

  #forget(record: HealthRecord, witness: Witness): void {
    record.succeed(witness)
    this.#routes.delete(record.name)
  }

  #failOwn(witness: Witness): HealthRecord {
    this.own.fail(witness)
    return this.own
  }

  #failRoute(request: ApiRequest, witness: Witness): HealthRecord {
    const create = (name: string): HealthRecord => new HealthRecord(name, 'route', this.#around)
    const names = this.#namesOf(request)
    const route = this.#routes.obtain(names.route, create)
    if (names.folder) {
      const folder = this.#routes.obtain(names.folder, create)
      const isNews = route.failures === 0 || folder.isInDoubt
      if (isNews) folder.fail(witness, (siblings) => siblings >= siblingsToDoubt)
    }
    route.fail(witness)
    return route
  }

  #failingRoutes(request: ApiRequest): RouteRecords {
    if (this.#routes.size === 0) return noRoutes
    const { route, folder } = this.#namesOf(request)
    return { route: this.#routes.get(route), folder: folder ? this.#routes.get(folder) : undefined }
  }

  #namesOf(request: ApiRequest): { route: string; folder?: string } {
    const prefix = `${request.method} ${this.site.connection.name}`
    const shape = routeShape(request)
    const folder = folderShape(shape)
    return { route: prefix + shape, folder: folder && prefix + folder }
  }
}
