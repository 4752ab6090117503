import { createSetup } from '../../lib/pipeline/setup.ts'
import { resolveSettings } from '../../lib/shared/config/settings.ts'
import { Lines } from '../../lib/shared/diagnostics/lines.ts'
import { Report } from '../../lib/shared/diagnostics/report.ts'
import { parse } from '../../lib/stages/2-parse/parse.ts'
import { components } from './render.js'

/** What the parser needs to know of a config. */
export const syntaxFor = (config) => createSetup(resolveSettings({ components, ...config })).syntax

const plainSyntax = syntaxFor()

/** The mdast that stage 2 gives: by default with its shortcuts, and cut into as many pieces as it can be. */
export function treeOf(source, shortcuts = { pieceSize: 1 }, syntax = plainSyntax) {
  return parse({ lines: new Lines(source), bodyStart: 0 }, syntax, new Report(), shortcuts).tree
}

/** A tree without what no reader sees: the white space around an HTML block, and where a container is said to end. */
export function comparable(tree) {
  return JSON.parse(JSON.stringify(tree), (key, value) => {
    if (value?.type === 'html') return { type: 'html', value: value.value.trim() }
    if (/^(?:root|list|listItem|blockquote|footnoteDefinition|defList|defListDescription)$/.test(value?.type))
      return { ...value, position: undefined }
    return key === 'data' ? undefined : value
  })
}

/** Whether stock micromark is known to misread the source, so that it is no judge of us. */
export function isMisreadByStock(source) {
  const taskUnderEmptyItem = /[-*.)][ \t]*\n(?:[ \t>]*\[.*\]:[\s\S]*\n)?[ \t>]*\[x\]/
  const loneTagOnLazyLine = /[->:*.)].*\n[ \t>]*<(\/?(a|b|br|span)\b[^>]*|\/pre)>[ \t]*(\n|$)/s
  return taskUnderEmptyItem.test(source) || loneTagOnLazyLine.test(source) || TASK_AT_LINE_END.test(source)
}

/** GFM's extension then gives the text an offset on one line and the number of another. */
export const TASK_AT_LINE_END = /\[x\][ \t]*\n/
