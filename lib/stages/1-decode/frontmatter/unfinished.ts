// Whether a text that is still arriving may be inside its front matter. A property test holds this to `readFrontmatter`.

/** The lines that open front matter, each with the language that follows and the line that closes it. */
const FENCES = [
  { openers: ['---', '---yml', '---yaml'], closer: /^(?:---|\.\.\.)[ \t]*$/, mayStart: mayStartYaml },
  { openers: ['+++'], closer: /^\+\+\+[ \t]*$/, mayStart: mayStartToml },
  { openers: ['---toml'], closer: /^---[ \t]*$/, mayStart: mayStartToml },
  { openers: ['---json', ';;;'], closer: /^(?:---|;;;)[ \t]*$/, mayStart: mayBeJson },
]

/** A line of JSON: strings, numbers, constants and punctuation. No string goes over a line's end. */
const JSON_LINE = /^(?:"(?:[^"\\]|\\.)*"|[ \t{}[\],:\d.eE+-]|true|false|null)*$/
/** `{`, `{ "` or `{"title": …` */
const OBJECT_START = /^\{\s*(?:"|$)/

/** Whether more text could make front matter of all that there is so far. */
export function isInFrontmatter(decoded: string): boolean {
  const text = decoded.replace(/^(?:[ \t]*\n)+/, '')
  if (!/^[-+;{]/.test(text)) return !text.trim()
  const lines = text.split('\n')
  // The last line may yet become anything.
  const halfLine = lines.pop() ?? ''
  if (OBJECT_START.test(text)) return mayBeJson(lines) && !endsObject(lines)

  const [first, ...inside] = lines
  const isOpener = (opener: string): boolean =>
    first === undefined ? opener.startsWith(halfLine.trimEnd()) : opener === first.trimEnd()
  const fence = FENCES.find(({ openers }) => openers.some(isOpener))
  return !!fence && fence.mayStart(inside) && !inside.some((line) => fence.closer.test(line))
}

/** The first line that is neither blank nor a comment. */
function firstEntry(lines: string[]): string | undefined {
  return lines.find((line) => !/^\s*(?:#|$)/.test(line))
}

/** YAML's keys start with `title:`, or with the sign of a flow, a key, an anchor, a tag or a string. */
function mayStartYaml(lines: string[]): boolean {
  const isRule = lines[0]?.trim() === ''
  const entry = firstEntry(lines)
  return !isRule && (entry === undefined || /:(?:\s|$)|^\s*[{?&!"']/.test(entry))
}

/** TOML starts with `title =` or `[table]`. */
function mayStartToml(lines: string[]): boolean {
  const entry = firstEntry(lines)
  return entry === undefined || /=|^\s*\[/.test(entry)
}

function mayBeJson(lines: string[]): boolean {
  return lines.every((line) => JSON_LINE.test(line))
}

/** An object with no fence ends on its first line, or at a `}` that has a line to itself. */
function endsObject([first = '', ...rest]: string[]): boolean {
  return /\}[ \t]*$/.test(first) || rest.some((line) => /^\}[ \t]*$/.test(line))
}
