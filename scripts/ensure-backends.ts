// Makes sure that `apps/backends` has Debian's Django, Laravel and FastAPI, or fails with the line to type.
import { spawnSync } from 'node:child_process'
import { fail, installFromDebian } from './lib/install.ts'

const packages = [
  'php-cli',
  'php-laravel-framework',
  'python3-django-cors-headers',
  'python3-djangorestframework',
  'python3-djangorestframework-simplejwt',
  'python3-fastapi',
  'python3-multipart',
  'python3-uvicorn',
]

function isMissing(name: string): boolean {
  const { stdout } = spawnSync('dpkg-query', ['-W', '-f=${db:Status-Status}', name])
  return String(stdout) !== 'installed'
}

installFromDebian(packages.filter(isMissing))
const missing = packages.filter(isMissing)
if (missing.length) {
  fail("Debian 12's Django, Laravel and FastAPI", `sudo apt-get install ${missing.join(' ')}`)
}
