// npm run bench [-- FOLDER]: source to HTML string through React, against the peers.

import { figure, inOwnProcess, printHardware, printRow } from './measure.mjs'
import { folderArgument } from './sets.mjs'

const folder = folderArgument()
printHardware()
for (const set of [folder, '']) {
  /** @type {{ title: string, results: Record<string, { milliseconds: number, words: number }> }} */
  const { title, results } = inOwnProcess('compare-run.mjs', [set])
  const [own = Number.NaN] = Object.values(results).map(({ milliseconds }) => milliseconds)
  printRow([title, 'Median, ms', 'Against ours', 'Peak memory, MB', 'Words rendered'], true)
  for (const [name, { milliseconds, words }] of Object.entries(results)) {
    const megabytes = inOwnProcess('compare-run.mjs', [set, name])
    printRow([
      name,
      figure(milliseconds),
      `${figure(milliseconds / own, 2)}×`,
      figure(megabytes),
      `${figure(words * 100, 1)}%`,
    ])
  }
}
