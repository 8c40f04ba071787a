import { expect, it } from 'vitest'
import { repositoryUrl } from './repository.ts'

it.each([
  'https://example.com/team/project',
  'https://user:SECRET@example.com/team/project.git\n',
  'git@example.com:team/project.git',
  'ssh://git@example.com:2222/team/project.git',
])('reads %j', (remote) => {
  expect(repositoryUrl(remote)).toBe('git+https://example.com/team/project.git')
})

it.each(['', '/srv/project', 'file:///srv/project'])('invents no address for %j', (remote) => {
  expect(repositoryUrl(remote)).toBeUndefined()
})
