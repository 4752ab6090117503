import { parse } from '../../lib/2-parse/parse.ts'
import { resolveSettings } from '../../lib/config/settings.ts'
import { Lines } from '../../lib/diagnostics/lines.ts'
import { Report } from '../../lib/diagnostics/report.ts'
import { components } from './render.js'

const settings = { ...resolveSettings({ components }), singleTilde: true }

/** The mdast that stage 2 gives: by default with its shortcuts, and cut into as many pieces as it can be. */
export function treeOf(source, shortcuts = { pieceSize: 1 }) {
  return parse(new Lines(source), 0, settings, new Report(), shortcuts).tree
}
