import type { BundledTheme, Highlighter, ThemedTokenWithVariants } from 'shiki'

/** What a terminal is told beside colours: to move the cursor or clear a line, to link a text, or to pick a font. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what is taken out
const NO_COLOUR_CODE = /\x1b(?:\[[0-?]*[@-ln-~]|\][^\x07\x1b\n]*(?:\x07|\x1b\\)|\([A-Z])/g

/** The tokens of a terminal's output in both themes. Shiki reads `ansi` only for one theme at a time. */
export function ansiTokens(
  output: string,
  shiki: Highlighter,
  themes: Record<'light' | 'dark', BundledTheme>,
): ThemedTokenWithVariants[][] {
  const text = output.replace(NO_COLOUR_CODE, '')
  const lightLines = shiki.codeToTokensBase(text, { lang: 'ansi', theme: themes.light })
  const darkLines = shiki.codeToTokensBase(text, { lang: 'ansi', theme: themes.dark })
  return lightLines.map((tokens, line) =>
    tokens.map((light, index) => ({ ...light, variants: { light, dark: darkLines[line]?.[index] ?? light } })),
  )
}
