// Imports one contender and renders one page, in a new process. React is loaded first, since every app has it.
import 'react-dom/server'
import { contenders } from './contenders.mjs'
import { time } from './measure.mjs'
import { setNamed } from './sets.mjs'

const [setName = '', name = ''] = process.argv.slice(2)
const set = setNamed(setName)
const { syntax, load } = /** @type {import('./contenders.mjs').Contender} */ (contenders[name])
const sources = set.sources(syntax).sort((a, b) => a.length - b.length)
const page = sources[Math.floor(sources.length / 2)] ?? ''
console.log(await time(async () => (await load(set))(page)))
