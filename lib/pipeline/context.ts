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
  return { ...setup, options, report: new Report(), partials: new Partials(setup, options.partials) }
}
