import { expect, it } from 'vitest'
import { filenameOf } from './filename.ts'

it.each([
  [`attachment; filename*=UTF-8''%ED%95%9C%2541.pdf; filename="fallback.pdf"`, '한%41.pdf'],
  ['attachment; filename="a;\\"b\\".pdf"', 'a;"b".pdf'],
  ['filename=no type.pdf', 'no type.pdf'],
  ['attachment; filename="caf\xc3\xa9.pdf"', 'café.pdf'],
  ['attachment; filename="caf\xe9.pdf"', 'café.pdf'],
  ['attachment; filename=caf%C3%A9.pdf', 'café.pdf'],
  ['attachment; filename="100%.pdf"', '100%.pdf'],
  ['attachment; filename="../../etc/passwd"', 'passwd'],
  ['attachment; filename=..%5C..%5Cboot.ini', 'boot.ini'],
  ['attachment; filename="C:run.bat"', 'C_run.bat'],
  [`attachment; filename*=UTF-8''a%E2%80%AEfdp%00.exe`, 'afdp.exe'],
  ['attachment; filename=".."', 'download'],
  ['attachment; filename=CON', '_CON'],
  ['attachment; filename="nul .tar.gz"', '_nul .tar.gz'],
  ['attachment; filename=lpt1.txt', '_lpt1.txt'],
  ['attachment; filename=console.txt', 'console.txt'],
  ['attachment; filename="run.bat. ."', 'run.bat'],
  ['attachment; filename="a<b>|c?*.txt"', 'a_b__c__.txt'],
  [`attachment; filename=${'%C3%A9'.repeat(200)}.pdf`, `${'é'.repeat(125)}.pdf`],
  ['', 'download'],
])('reads %j as %j', (disposition, name) => {
  expect(filenameOf(disposition, 'http://127.0.0.1/')).toBe(name)
})
