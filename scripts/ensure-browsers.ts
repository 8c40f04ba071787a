// Makes sure that `test:browsers` has Firefox and WebKit, or fails with the line to type.
import { findFirefox, onPath } from '@seawall/test-support/tools'
import { fail, installFromDebian } from './lib/install.ts'

const needs = {
  'firefox-esr': findFirefox,
  'webkit2gtk-driver': () => onPath('WebKitWebDriver'),
  xvfb: () => onPath('Xvfb'),
}

const missing = (): string[] =>
  Object.entries(needs).flatMap(([name, find]) => (find() ? [] : name))

if (process.env.FIREFOX_PATH && findFirefox() !== process.env.FIREFOX_PATH) {
  fail(`Firefox, which is not at FIREFOX_PATH (${process.env.FIREFOX_PATH})`, 'unset FIREFOX_PATH')
}

// The suite is known to pass on these as Debian sets them up, with what they recommend.
installFromDebian(missing(), { withRecommended: true })
if (missing().length) {
  fail('Firefox, and WebKit with a display', `sudo apt-get install ${missing().join(' ')}`)
}
