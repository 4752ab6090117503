/** What a fence's info asks of the highlighter. */
export interface FenceInfo {
  language: string
  title: string | undefined
  /** The number of the first line, where lines are numbered. */
  firstLine: number | undefined
  isHighlighted: (line: number) => boolean
}

/** `title="a.js"` or `filename=a.js` */
const TITLE = /(?:^|\s)(?:title|filename)=(?:"([^"]*)"|'([^']*)'|(\S+))/
/** `showLineNumbers`, `showLineNumbers{3}` or `showLineNumbers=3` */
const NUMBERS = /(?:^|\s)showLineNumbers(?:\{(\d{1,9})\}|=(\d{1,9}))?(?=\s|$)/

/** Reads `js title="a.js" {2,4-6} showLineNumbers`. The language may be left out, run into the braces, or be `js:a.js`. */
export function readInfo(written: string | undefined, meta: string | undefined): FenceInfo {
  const info = `${written ?? ''} ${meta ?? ''}`
  const title = TITLE.exec(info)
  const numbers = NUMBERS.exec(info.replace(TITLE, ' '))
  const rest = info.replace(TITLE, ' ').replace(NUMBERS, ' ')
  const [, language = '', name] = /^([^\s{:]*)(?::([^\s{]+))?/.exec(rest) ?? []
  const ranges = (/\{([\d\s,-]+)\}/.exec(rest)?.[1]?.split(',', 100) ?? []).map((range) => range.split('-').map(Number))
  return {
    language,
    title: title?.[1] ?? title?.[2] ?? title?.[3] ?? name,
    firstLine: numbers ? Number(numbers[1] ?? numbers[2] ?? 1) : undefined,
    isHighlighted: (line) => ranges.some(([first = 0, last = first]) => first <= line && line <= last),
  }
}
