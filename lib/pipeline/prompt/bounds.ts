import type { $ZodChecks, $ZodStringFormatChecks, $ZodType } from 'zod/v4/core'

type Check = ($ZodChecks | $ZodStringFormatChecks)['_zod']['def']

/** What a schema's checks ask of a value, in words: `at least 1`, `at most 80 characters`. */
export function boundsOf({ _zod: { def } }: $ZodType): string[] {
  const unit = def.type === 'string' ? 'character' : 'item'
  return (def.checks ?? []).flatMap((check) => inWords(check._zod.def as Check, unit) ?? [])
}

function inWords(check: Check, unit: string): string | undefined {
  const count = (number: number): string => `${number} ${unit}${number === 1 ? '' : 's'}`
  const shown = (value: unknown): string => (value instanceof Date ? value.toISOString() : String(value))
  switch (check.check) {
    case 'greater_than':
      return `${check.inclusive ? 'at least' : 'more than'} ${shown(check.value)}`
    case 'less_than':
      return `${check.inclusive ? 'at most' : 'less than'} ${shown(check.value)}`
    case 'multiple_of':
      return `a multiple of ${check.value}`
    case 'min_length':
      return `at least ${count(check.minimum)}`
    case 'max_length':
      return `at most ${count(check.maximum)}`
    case 'length_equals':
      return `exactly ${count(check.length)}`
    case 'string_format':
      return formatInWords(check)
    default:
      return undefined
  }
}

function formatInWords(check: Extract<Check, { check: 'string_format' }>): string | undefined {
  if ('prefix' in check) return `starts with "${check.prefix}"`
  if ('suffix' in check) return `ends with "${check.suffix}"`
  if ('includes' in check) return `includes "${check.includes}"`
  return check.format === 'regex' ? `matches ${check.pattern}` : undefined
}
