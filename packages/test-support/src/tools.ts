import { existsSync, globSync, realpathSync } from 'node:fs'
import { delimiter, dirname, join } from 'node:path'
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

/** `FIREFOX_PATH`, else Firefox on PATH. */
export function findFirefox(): string | undefined {
  return [process.env.FIREFOX_PATH, onPath('firefox-esr', 'firefox')].find(
    (path) => path && existsSync(path),
  )
}

/** The folder of Postgres's programs: the one on PATH, else Debian's newest, which is not on it. */
export function findPostgres(): string | undefined {
  const debian = globSync('/usr/lib/postgresql/*/bin/initdb').sort((a, b) =>
    b.localeCompare(a, 'en', { numeric: true }),
  )
  const initdb = onPath('initdb') ?? debian[0]
  return initdb && dirname(realpathSync(initdb))
}

/** This list replaces Playwright's, so it repeats what matters there. */
const disabledFeatures = [
  // Pages of the browser's own interface, which it would load for every new context.
  'InitialWebUI',
  'PreloadTopChromeWebUI',
  'WebUIOmniboxAimPopup',
  'WebUIOmniboxFullPopup',
  'WebUIOmniboxPopup',
  'WebUIReloadButton',
  // These call outside hosts.
  'AimEnabled',
  'LensOverlay',
  'MediaRouter',
  'NetworkTimeServiceQuerying',
  'OptimizationHints',
  'PreconnectToSearch',
  // Playwright's input, navigation and contexts rely on these being off.
  'AvoidCorsURLLoaderRestartOnRedirect',
  'AvoidUnnecessaryBeforeUnloadCheckSync',
  'DestroyProfileOnBrowserClose',
  'HttpsFirstBalancedModeAutoEnable',
  'HttpsUpgrades',
  'PaintHolding',
  'ThirdPartyStoragePartitioning',
]

export function chromiumOptions(): LaunchOptions {
  return {
    executablePath: findChromium(),
    // Without a UTF-8 locale, Chromium on Linux drops a download's name if it is not ASCII.
    env: { ...process.env, LC_ALL: 'C.UTF-8' },
    args: [
      '--disable-quic',
      '--disable-background-networking',
      '--disable-component-update',
      `--disable-features=${disabledFeatures.join()}`,
    ],
  }
}
