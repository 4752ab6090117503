// npm run bench [-- FOLDER]: source to HTML string through React, against the peers.
import { contenders } from './contenders.mjs'
import { figure, inOwnProcess, median, printHardware, printRow } from './measure.mjs'
import { folderArgument, migratedFolder, setNamed } from './sets.mjs'

/** @typedef {{ milliseconds: number, megabytes: number, words: string[][], elements: number, views: number }} Run */

const PROCESSES = 3
/** Parsers differ on corners, such as what is text in raw HTML. One that skips content falls far below this. */
const LEAST = 0.97

/** Throws unless the content was really rendered. @type {(name: string, run: Run, reference: Run) => void} */
function verify(name, run, reference) {
  const found = reference.words.flatMap((words, page) => {
    const theirs = new Set(run.words[page])
    return words.map((word) => theirs.has(word))
  })
  const [words, elements] = [found.filter(Boolean).length / found.length, run.elements / reference.elements]
  if (words < LEAST || elements < LEAST || run.views !== reference.views)
    throw new Error(
      `${name} did not render the content: ${words} of the words, ${elements} of the elements, ${run.views} components.`,
    )
}

printHardware()
for (const setName of [folderArgument(), '', migratedFolder() ?? []].flat()) {
  const set = setNamed(setName)
  const sources = set.sources('blade')
  const names = Object.keys(contenders).filter((name) => !set.config || /^Ours(?:, native)?$/.test(name))
  const runs = names.map(() => /** @type {Run[]} */ ([]))
  // In turns, so that a slow minute of the machine falls on all alike.
  for (let turn = 0; turn < PROCESSES; turn++)
    for (const [index, name] of names.entries()) runs[index]?.push(inOwnProcess('compare-run.mjs', [setName, name]))
  const timeOf = (/** @type {Run[]} */ own = []) => median(own.map(({ milliseconds }) => milliseconds))
  printRow(
    [
      `${set.name}: ${sources.length} files, ${figure(Buffer.byteLength(sources.join('')) / 1000)} kB`,
      'ms',
      'Against ours',
      'Peak memory, MB',
    ],
    true,
  )
  for (const [index, name] of names.entries()) {
    const [run, reference] = /** @type {[Run, Run]} */ ([runs[index]?.[0], runs[0]?.[0]])
    verify(name, run, reference)
    printRow([
      name,
      figure(timeOf(runs[index])),
      `${figure(timeOf(runs[index]) / timeOf(runs[0]), 2)}×`,
      figure(run.megabytes),
    ])
  }
}
