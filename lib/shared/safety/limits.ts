/** Bounds that keep time and memory in proportion to the input. Past one, the result is `limit-exceeded`. */
export interface Limits {
  /**
   * The size of the source: the bytes given, or a string's length in UTF-8.
   * @default 2_097_152
   */
  maxBytes: number
  /**
   * The nesting of components, HTML, quotes, lists, emphasis, brackets, bound values, YAML, directives and includes.
   * @default 100
   */
  maxDepth: number
  /**
   * The markup of the whole document: lines, tags, cells and markup characters, weighted as docs/limits.md says.
   * @default 300_000
   */
  maxMarks: number
  /**
   * Lines and inline markup characters in one paragraph, heading or table row.
   * @default 2_000
   */
  maxBlockMarks: number
  /**
   * The characters that expressions, link references and reopened HTML may repeat, together.
   * @default 8_000_000
   */
  maxExpansion: number
  /**
   * The passes of all loops and the includes of one render, together.
   * @default 50_000
   */
  maxPasses: number
  /**
   * The length of the front matter, in characters.
   * @default 65_536
   */
  maxFrontmatterLength: number
  /**
   * How often YAML aliases may be expanded.
   * @default 100
   */
  maxAliases: number
}

export const DEFAULT_LIMITS: Limits = {
  maxBytes: 2 * 1024 * 1024,
  maxDepth: 100,
  maxMarks: 300_000,
  maxBlockMarks: 2_000,
  maxExpansion: 8_000_000,
  maxPasses: 50_000,
  maxFrontmatterLength: 65_536,
  maxAliases: 100,
}
