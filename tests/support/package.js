import { mkdtempSync, readFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import path from 'node:path'
import { expect } from 'vitest'
import { mustRun } from './folders.js'

const { devDependencies, version } = JSON.parse(readFileSync('package.json', 'utf8'))

export const versions = (...names) => names.map((name) => `"${name}@${devDependencies[name]}"`).join(' ')
export const install = (cwd, what) => mustRun(`npm install --no-audit --no-fund --prefer-offline ${what}`, { cwd })

export const NEXT_APP = versions(
  'next',
  'react',
  'react-dom',
  'shiki',
  'zod',
  'typescript',
  '@types/node',
  '@types/react',
  '@types/react-dom',
)
// Next 15 needs the compiler's JavaScript API, which TypeScript 7 lacks.
export const NEXT_15_APP = NEXT_APP.replace(/"next@.*?"/, 'next@15').replace(/"typescript@.*?"/, 'typescript@5')
export const LAYOUT =
  'export default function Layout({ children }: { children: React.ReactNode }) { return <html lang="en"><body>{children}</body></html> }'

/** Packs the package into a new folder outside the checkout, and gives the file. */
export function pack() {
  const outside = mkdtempSync(path.join(tmpdir(), 'mdwc-package-'))
  mustRun(`npm pack --pack-destination "${outside}"`)
  return path.join(outside, `markdown-with-components-${version}.tgz`)
}

/** The fences that have a title, as files. Every TypeScript example must have one. */
export function examplesIn(...pages) {
  const text = pages.map((page) => readFileSync(page, 'utf8')).join('\n')
  expect(text).not.toMatch(/^```tsx?$/m)
  return Object.fromEntries(
    [...text.matchAll(/^```\w+ title="(.+?)"\n(.*?)^```$/gms)].map(([, name, code]) => [name, code]),
  )
}

export const fetchFrom = (host, address) => fetch(host.root + address, { signal: AbortSignal.timeout(60_000) })
export const fetched = async (host, address) => (await fetchFrom(host, address)).text()
