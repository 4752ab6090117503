/** The columns of white space that a line starts with, a tab reaching to the next multiple of four. */
function indentOf(line: string): number {
  return walkIndent(line, Infinity).columns
}

function walkIndent(line: string, most: number): { columns: number; length: number } {
  let columns = 0
  let length = 0
  for (; columns < most && (line[length] === ' ' || line[length] === '\t'); length++) {
    columns += line[length] === '\t' ? 4 - (columns % 4) : 1
  }
  return { columns, length }
}

const isBlank = (line: string): boolean => !/[^ \t]/.test(line)

/** Takes the indentation that they share off all lines but the first, which starts in the middle of a source line. */
export function dedent([first = '', ...rest]: string[], countsBlankLast = false): string[] {
  const counted = rest.filter((line, index) => !isBlank(line) || (countsBlankLast && index === rest.length - 1))
  const shared = counted.reduce((least, line) => Math.min(least, indentOf(line)), Infinity)
  const dedented = rest.map((line) => {
    const { columns, length } = walkIndent(line, shared)
    return ' '.repeat(Math.max(0, columns - shared)) + line.slice(length)
  })
  return [first, ...dedented]
}

/** A raw body: dedented, with blank lines dropped at both ends. */
export function rawBody(lines: string[]): string {
  const [first = '', ...rest] = dedent(lines)
  if (!rest.length) return first.trim()
  const all = [first.trimStart(), ...rest]
  const firstFilled = all.findIndex((line) => !isBlank(line))
  const lastFilled = all.findLastIndex((line) => !isBlank(line))
  return firstFilled === -1 ? '' : all.slice(firstFilled, lastFilled + 1).join('\n')
}
