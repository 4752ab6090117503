import { parseEntities } from 'parse-entities'
import { copyOf } from '../../../shared/cache/copy.ts'
import { withInserts } from '../../../shared/data/echo.ts'
import type { Values } from '../../../shared/data/values.ts'
import { clip } from '../../../shared/diagnostics/phrasing.ts'
import type { Report } from '../../../shared/diagnostics/report.ts'
import { type Attribute, type Tag, tagLabel } from '../../../shared/tree/span.ts'

/** What one attribute gives its prop. */
export interface AttributeValue {
  attribute: Attribute
  value?: unknown
  /** Plain text, which may spell a number or a boolean. */
  isText?: boolean
  /** It has no value: it has had a diagnostic, or it needs data that only a real render has. */
  lacksValue?: boolean
}

/** Works out an attribute's value: decoded text with its echoes filled in, or the value of a bound expression. */
export function readAttribute(attribute: Attribute, tag: Tag, values: Values, report: Report): AttributeValue {
  const { name, value: written, given, start, end } = attribute
  if (given !== undefined) return { attribute, value: copyOf(given), isText: typeof given === 'string' }
  if (name.startsWith(':') && !name.startsWith('::')) return readBound(attribute, tag, values, report)
  if (written === true) return { attribute, value: true }
  let lacksValue = false
  const echo = (expression: string): string | undefined => {
    const { text, problem, needsData } = values.echo(expression, attribute)
    if (problem) report.add({ ...problem, start, end })
    lacksValue ||= !!needsData || problem?.severity === 'error'
    return text
  }
  // What data gives is not decoded.
  const value = withInserts(written, values.hasLogic, echo, decoded)
  return { attribute, value, isText: true, lacksValue }
}

function readBound(attribute: Attribute, tag: Tag, values: Values, report: Report): AttributeValue {
  const { name, value: written, start, end } = attribute
  // `:$name` is short for `:name="$name"`.
  const shorthand = name.startsWith(':$') ? name.slice(1) : ''
  const expression = written === true ? shorthand : decoded(written)
  const { value, error, needsData, warnings } = values.bound(expression, attribute)
  for (const warning of warnings)
    report.warn('invalid-expression', `Check ${clip(name)} on ${tagLabel(tag)}. ${warning}`, attribute)
  if (!error) return { attribute, value, lacksValue: needsData }
  const message = `${clip(name)} on ${tagLabel(tag)} has no value. ${error.message}`
  report.add({
    code: error.code,
    severity: 'error',
    message,
    suggestion: error.suggestion,
    start,
    end,
    cause: error.cause,
  })
  return { attribute, lacksValue: true }
}

function decoded(text: string): string {
  return text.includes('&') ? parseEntities(text, { attribute: true }) : text
}
