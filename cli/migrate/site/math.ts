// The formulas of a site whose pages are not MDX, as remark-math reads them.

import { type Body, rewrite, splitPrefix } from './body.ts'
import type { Page } from './page.ts'

/** What a dollar sign or a backslash may start in a line. Only the last is no formula. */
const IN_LINE = [
  /\\[$\\]/, // \$
  /\\\((?<tex>.+?)\\\)/, // \(x\)
  /\$\$.+?\$\$/, // $$x$$
  /\$(?!\s)[^$]+?(?<![\s\\])\$(?!\d)/, // $x$, with no space inside either sign
  /(?<price>\$)/, // $5
]
const FORMULA_OR_PRICE = new RegExp(IN_LINE.map(({ source }) => source).join('|'), 'g')
/** `$$`, `\[` or `\]` alone on a line */
const FENCE = /^(?:\$\$|\\[[\]])$/
/** `$$x$$` or `\[x\]` as all of a line */
const ON_ONE_LINE = /^\$\$([^$]+)\$\$$|^\\\[(.+)\\\]$/

/** Escapes each dollar sign that was no formula's, and hides the formulas from later conversions. */
export function convertMath({ site }: Page, body: Body, { readsTex }: { readsTex: boolean }): void {
  if (!site.plan.hasMath) return
  site.usage.needs.add('math')
  let isInBlock = false
  for (const line of body.prose) {
    const { prefix, rest } = splitPrefix(line)
    const mayBeFormula = readsTex || rest.startsWith('$')
    const [, inDollars, inBrackets] = (mayBeFormula && ON_ONE_LINE.exec(rest)) || []
    const whole = inDollars ?? inBrackets
    if (mayBeFormula && FENCE.test(rest)) {
      isInBlock = !isInBlock
      line.text = `${prefix}$$`
    } else if (isInBlock) line.text = line.text.replace(/[^\s>].*/, (formula) => body.hide(formula))
    else if (whole) rewrite(line, '$$', body.hide(whole.trim()), '$$')
    else if (!rest.startsWith('<')) line.text = line.text.replace(FORMULA_OR_PRICE, inLine)
  }

  function inLine(written: string, tex: string | undefined, price: string | undefined): string {
    if (price) return '\\$'
    if (tex) return readsTex ? body.hide(`$${tex.trim()}$`) : written
    return written.startsWith('$') ? body.hide(written) : written
  }
}
