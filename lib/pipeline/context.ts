import { isIdPrefix } from '../shared/config/settings.ts'
import { quote } from '../shared/diagnostics/phrasing.ts'
import { Report } from '../shared/diagnostics/report.ts'
import { Partials } from '../stages/logic/partials.ts'
import type { PipelineOptions } from './options.ts'
import type { Setup } from './setup.ts'

/** What every step of one render, check or read is given. */
export interface Context extends Setup {
  options: PipelineOptions
  report: Report
  partials: Partials
}

export function createContext(setup: Setup, options: PipelineOptions): Context {
  const { idPrefix } = options
  if (idPrefix !== undefined && !isIdPrefix(idPrefix))
    throw new TypeError(`idPrefix must be a string without white space, not ${quote(idPrefix)}.`)
  const settings = idPrefix === undefined ? setup.settings : { ...setup.settings, idPrefix }
  return { ...setup, settings, options, report: new Report(), partials: new Partials(setup, options.partials) }
}
