import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { chromium, type LaunchOptions } from 'playwright'

/** The first of these programs that is on PATH. */
export function onPath(...names: string[]): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter)
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync)
}

/** `CHROMIUM_PATH`, else Chromium on PATH, else Playwright's own download. */
export function findChromium(): string | undefined {
  return [
    process.env.CHROMIUM_PATH,
    onPath('chromium', 'chromium-browser'),
    chromium.executablePath(),
  ].find((path) => path && existsSync(path))
}

export function chromiumOptions(): LaunchOptions {
  return {
    executablePath: findChromium(),
    args: ['--disable-quic', '--disable-background-networking', '--disable-component-update'],
  }
}
