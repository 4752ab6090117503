import * as z from 'zod'

/** An address with no scheme, or with one of these. It is read as a browser reads it, so `java\tscript:` has one. */
function address(schemes: string[], advice: string): z.ZodString {
  const base = 'https://relative.invalid'
  const isSafe = (text: string): boolean => URL.canParse(text, base) && schemes.includes(new URL(text, base).protocol)
  return z.string().trim().min(1, advice).refine(isSafe, advice)
}

/** For a prop that becomes an `href`. */
export const link = address(
  ['https:', 'http:', 'mailto:', 'tel:'],
  'Use a path, or an https:, http:, mailto: or tel: address.',
)

/** For a prop that becomes a `src`. */
export const source = address(['https:', 'http:'], 'Use a path, or an https: or http: address.')
