// npm run bench:growth [-- PART OF A NAME]: how time and memory grow with the input, and how soon a limit answers.
// With ENGINE=native, it measures that engine.
import { figure, inOwnProcess, printHardware, printRow } from './measure.mjs'
import { shapes } from './shapes.mjs'

/** @type {(...args: string[]) => any} */
const measure = (...args) => inOwnProcess('growth-run.mjs', args, ['--max-old-space-size=512'])

printHardware()
printRow(
  [
    'Input',
    'Largest within the limits, kB',
    'Time, ms',
    'Against a tenth',
    'Peak memory, MB',
    'Against a tenth',
    'Refusal, ms',
  ],
  true,
)
for (const name of Object.keys(shapes).filter((key) => key.includes(process.argv[2] ?? ''))) {
  const { count, refusal } = measure(name)
  const [tenth, whole] = [measure(name, String(Math.ceil(count / 10))), measure(name, String(count))]
  const ratio = (/** @type {string} */ key) => `${figure(whole[key] / tenth[key], 1)}×`
  printRow([
    name,
    figure(whole.bytes / 1000, 1),
    figure(whole.milliseconds),
    ratio('milliseconds'),
    figure(whole.megabytes),
    ratio('megabytes'),
    figure(refusal),
  ])
}
