import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { ESLint } from 'eslint'
import { afterAll } from 'vitest'
import seawall from '../src/index.ts'

const roots = []
afterAll(() => roots.splice(0).forEach((root) => rmSync(root, { recursive: true })))

export const component = (script, template = '<p />') =>
  `<script setup lang="ts">\n${script}\n</script>\n<template>${template}</template>\n`

/** A conventional store file, whose action uses the stores named in `uses`. */
export const store = (name, uses = [], id = name.toLowerCase()) => `
import { defineStore } from 'pinia'
import { computed, ref } from 'vue'
${uses.map((other) => `import { use${other}Store } from './use${other}Store'`).join('\n')}
export const use${name}Store = defineStore('${id}', () => {
  const items = ref([])
  const total = computed(() => items.value.length)
  function add() { ${uses.map((other) => `use${other}Store().add()`).join('; ')} }
  return { items, total, add, limit: 3 }
})`

/** A project on disk. It has a package.json, and nothing is installed in it. */
export function createProject(files = {}) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'seawall-lint-')))
  roots.push(root)
  const at = (path) => join(root, path)
  function write(more) {
    for (const [path, text] of Object.entries(more)) {
      mkdirSync(dirname(at(path)), { recursive: true })
      writeFileSync(at(path), typeof text === 'string' ? text : JSON.stringify(text))
    }
  }
  write({ 'package.json': {}, ...files })

  /** Lints a saved file, or `text` in its place. */
  async function lint(path, text, overrideConfig = seawall.configs.recommended) {
    const eslint = new ESLint({ cwd: root, overrideConfigFile: true, overrideConfig })
    const results = await (text === undefined
      ? eslint.lintFiles(path)
      : eslint.lintText(text, { filePath: at(path) }))
    return results.flatMap(({ messages }) => messages)
  }
  return { root, at, write, lint }
}
