// npm run bench:start [-- FOLDER]: the import and the first page, of median length, in a new process.
import { figure, inOwnProcess, median, printHardware, printRow } from './measure.mjs'
import { folderArgument } from './sets.mjs'

const names = ['Ours', 'Ours, native', 'react-markdown with rehype-raw', 'Markdoc']
const rounds = Array.from({ length: 15 }, () =>
  names.map((name) => inOwnProcess('start-run.mjs', [folderArgument(), name])),
)
printHardware()
printRow(['Import and first page', 'ms'], true)
for (const [index, name] of names.entries()) printRow([name, figure(median(rounds.map((round) => round[index])))])
