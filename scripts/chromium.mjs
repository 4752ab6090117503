import { existsSync } from 'node:fs'
import path from 'node:path'
import { chromium } from 'playwright-core'

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome.exe']

/** Starts the Chromium that `CHROMIUM_PATH` names, or that is on `PATH`. @type {() => Promise<import('playwright-core').Browser>} */
export function launch() {
  const folders = process.env.PATH?.split(path.delimiter) ?? []
  const onPath = folders.flatMap((folder) => NAMES.map((name) => path.join(folder, name)))
  const executablePath = process.env.CHROMIUM_PATH ?? onPath.find((file) => existsSync(file))
  if (!executablePath) throw new Error('Chromium is not on PATH. Install it, or set CHROMIUM_PATH.')
  return chromium.launch({ executablePath, args: ['--disable-quic'] })
}
