import { execFileSync } from 'node:child_process'
import os from 'node:os'
import { fileURLToPath } from 'node:url'

/** @type {(numbers: number[]) => number} */
export function median(numbers) {
  return numbers.toSorted((a, b) => a - b)[Math.floor(numbers.length / 2)] ?? Number.NaN
}

/** In milliseconds. @type {(work: () => unknown) => Promise<number>} */
export async function time(work) {
  const start = performance.now()
  await work()
  return performance.now() - start
}

/** The most resident memory that this process has had, in megabytes. @type {() => number} */
export const peakMegabytes = () => process.resourceUsage().maxRSS / 1024

/** Runs a script of this folder in a new process, and gives the JSON that it prints. @type {(script: string, args: string[], flags?: string[]) => any} */
export function inOwnProcess(script, args, flags = []) {
  const file = fileURLToPath(new URL(script, import.meta.url))
  const env = { ...process.env, NODE_ENV: /** @type {const} */ ('production') }
  return JSON.parse(
    execFileSync(process.execPath, [...flags, file, ...args], {
      env,
      encoding: 'utf8',
      maxBuffer: 1e8,
      stdio: ['ignore', 'pipe', 'inherit'],
    }),
  )
}

/** @type {(number: number, digits?: number) => string} */
export const figure = (number, digits = 0) =>
  number.toLocaleString('en', { minimumFractionDigits: digits, maximumFractionDigits: digits })

/** @type {(cells: string[], isHead?: boolean) => void} */
export function printRow(cells, isHead = false) {
  console.log(`${isHead ? '\n' : ''}| ${cells.join(' | ')} |`)
  if (isHead) console.log(`|---|${'--:|'.repeat(cells.length - 1)}`)
}

/** @type {() => void} */
export function printHardware() {
  console.log(`${os.cpus()[0]?.model}, ${os.availableParallelism()} cores, ${os.type()}, Node ${process.versions.node}`)
}
