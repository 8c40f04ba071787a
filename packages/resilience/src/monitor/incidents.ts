import type { Alert, Incident } from './types.ts'

const maxIncidents = 100

const copy = (incident: Incident): Incident => ({ ...incident, kinds: [...incident.kinds] })

/** An incident opens with a dependency's first alert, and closes when its last one resolves. */
export class Incidents {
  readonly #all: Incident[] = []
  readonly #onChange: (incident: Incident) => void
  #lastId = 0

  constructor(onChange: (incident: Incident) => void) {
    this.#onChange = onChange
  }

  list(): Incident[] {
    return this.#all.map(copy)
  }

  open(dependency: string, { since, firedAt }: Alert): Incident {
    this.#lastId += 1
    const timeToDetect = firedAt - since
    const incident = { id: this.#lastId, dependency, kinds: [], startedAt: since, timeToDetect }
    this.#all.push(incident)
    if (this.#all.length > maxIncidents) this.#all.shift()
    return incident
  }

  add(incident: Incident, { kind }: Alert): void {
    if (!incident.kinds.includes(kind)) incident.kinds.push(kind)
    this.#onChange(copy(incident))
  }

  close(incident: Incident, at: number): void {
    incident.timeToRecover = at - incident.startedAt
    this.#onChange(copy(incident))
  }

  acknowledge(id: number, at: number): boolean {
    const incident = this.#all.find((candidate) => candidate.id === id)
    if (!incident) return false
    incident.timeToAcknowledge ??= at - incident.startedAt
    this.#onChange(copy(incident))
    return true
  }
}
