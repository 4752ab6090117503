import { reasonOf } from '../../shared/diagnostics/report.ts'
import type { Engine } from '../../stages/2-parse/read-flat.ts'
import { readNatively } from './read.ts'

/** Its own types would add MDX's nodes to every mdast type of the program. */
interface Satteri {
  markdownToMdast(text: string, options: { features: { gfm: boolean; frontmatter: boolean } }): unknown
}

// No bundler can take the binary along, so it is left to Node.
const satteri: Satteri = await import(/* webpackIgnore: true */ /* turbopackIgnore: true */ 'satteri' as string).catch(
  (cause) => {
    const advice =
      Object(cause).code === 'ERR_MODULE_NOT_FOUND'
        ? 'Run "npm install satteri@0.11.7"'
        : `Its binary for ${process.platform}-${process.arch} did not load: ${reasonOf(cause)}\nInstall it again, with optional dependencies`
    throw new Error(
      `markdown-with-components/native needs satteri. ${advice}, or leave "engine" out: the results are the same.`,
      { cause },
    )
  },
)

/** The native engine, for the config's `engine`. Sätteri reads what both parsers read alike, and micromark the rest. */
export const native: Engine = {
  read: (text, lines, syntax, withMicromark) =>
    readNatively(text, lines, syntax, withMicromark, (shown) =>
      satteri.markdownToMdast(shown, { features: { gfm: syntax.gfm, frontmatter: false } }),
    ),
}
