/** What a fence's info asks of the highlighter. */
export interface Info {
  language: string
  title: string | undefined
  isMarked: (line: number) => boolean
}

/** Reads `js title="a.js" {2,4-6}`. The language may be left out, or run into the braces. */
export function readInfo(language: string | undefined, meta: string | undefined): Info {
  const info = `${language ?? ''} ${meta ?? ''}`
  const title = /(?:^|\s)title=(?:"([^"]*)"|'([^']*)'|(\S+))/.exec(info)
  const rest = title ? info.replace(title[0], ' ') : info
  const ranges = (/\{([\d\s,-]+)\}/.exec(rest)?.[1]?.split(',', 100) ?? []).map((range) => range.split('-').map(Number))
  return {
    language: /^[^\s{]*/.exec(rest)?.[0] ?? '',
    title: title?.[1] ?? title?.[2] ?? title?.[3],
    isMarked: (line) => ranges.some(([first = 0, last = first]) => first <= line && line <= last),
  }
}
