import { native } from 'markdown-with-components/native'
import { Lines } from '../../lib/shared/diagnostics/lines.ts'
import { Halt, Report } from '../../lib/shared/diagnostics/report.ts'
import { parse } from '../../lib/stages/2-parse/parse.ts'
import { syntaxFor } from './tree.js'

const syntax = syntaxFor()

/** All that stage 2 gives on each engine, and how many characters the native one handed to micromark. */
export function onBothEngines(source, settings) {
  let handed = 0
  const counting = {
    read(text, lines, given, withMicromark) {
      const result = native.read(text, lines, given, (part) => {
        handed = part.length
        return withMicromark(part)
      })
      if (!result) handed = text.length
      return result
    },
  }
  const on = (engine) => {
    const report = new Report()
    try {
      const input = { lines: new Lines(source), bodyStart: 0 }
      const { tree, uses, prose } = parse(input, { ...syntax, ...settings, engine }, report)
      return { tree, uses, prose, problems: report.problems }
    } catch (error) {
      if (error instanceof Halt) return error.problem
      throw error
    }
  }
  return { micromark: on(undefined), native: on(counting), handed }
}
