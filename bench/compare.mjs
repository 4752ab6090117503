// npm run bench [-- FOLDER]: source to HTML string through React, against the peers.

import { figure, inOwnProcess, printHardware, printRow } from './measure.mjs'
import { folderArgument } from './sets.mjs'

const folder = folderArgument()
printHardware()
for (const set of [folder, '']) {
  /** @type {{ title: string, results: Record<string, { warm: number, cold: number, words: number }> }} */
  const { title, results } = inOwnProcess('compare-run.mjs', [set])
  const [own = { warm: Number.NaN, cold: Number.NaN }] = Object.values(results)
  printRow(
    [title, 'Warm, ms', 'Against ours', 'After waiting, ms', 'Against ours', 'Peak memory, MB', 'Words rendered'],
    true,
  )
  for (const [name, { warm, cold, words }] of Object.entries(results)) {
    const megabytes = inOwnProcess('compare-run.mjs', [set, name])
    printRow([
      name,
      figure(warm),
      `${figure(warm / own.warm, 2)}×`,
      figure(cold),
      `${figure(cold / own.cold, 2)}×`,
      figure(megabytes),
      `${figure(words * 100, 1)}%`,
    ])
  }
}
