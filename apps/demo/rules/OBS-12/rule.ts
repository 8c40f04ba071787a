import type { Rule } from '../rule.ts'

export default {
  id: 'OBS-12',
  kind: 'guide',
  title: 'A runbook',
  statement:
    'Written steps say how to confirm an incident, limit it, tell users, roll back and learn from it. Escalation, drills and probes from other regions run to a timetable.',
  reason: 'Nobody thinks well during an outage, so the thinking is done beforehand.',
  place: '/status',
} satisfies Rule
