/** What looks ahead for its end through any block, as pairs of an opener and its closer. */
const FAR_REACHING = [
  ['{{--', '--}}'],
  ['<!--', '-->'],
  ['<script', '</script'],
  ['<style', '</style'],
  ['<textarea', '</textarea'],
] as const
/** The start of a tag or an echo, or of HTML that hides them. */
const SPAN_OR_HIDER = /<\/?x-|\{\{|<(?:!--|script|style|textarea)/i

/** Whether how a stretch of text is read may depend on what follows it. Knowing that text rules more out. */
export function reachesOut(stretch: string, following?: string): boolean {
  const lower = stretch.toLowerCase()
  const isUnclosed = ([opener, closer]: (typeof FAR_REACHING)[number]): boolean =>
    lower.includes(opener) &&
    !lower.includes(closer, lower.lastIndexOf(opener) + opener.length) &&
    (following?.toLowerCase().includes(closer) ?? true)
  if (/@(?:verbatim|blade)/.test(stretch) || FAR_REACHING.some(isUnclosed)) return true
  // In raw HTML, a quote or a tag that is left open decides whether what follows it is live.
  const hasOpenHtml = endsInValue(stretch, '"') || endsInValue(stretch, "'") || endsInTag(stretch)
  return hasOpenHtml && SPAN_OR_HIDER.test(stretch)
}

function endsInValue(stretch: string, quote: string): boolean {
  const at = stretch.lastIndexOf(quote)
  return at > 0 && /=\s*$/.test(stretch.slice(Math.max(0, at - 20), at))
}

function endsInTag(stretch: string): boolean {
  return /<\/?[a-z]/i.test(stretch.slice(stretch.lastIndexOf('>') + 1))
}
