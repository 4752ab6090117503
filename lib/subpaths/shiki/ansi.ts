import type { BundledTheme, Highlighter, ThemedTokenWithVariants } from 'shiki'
import { TERMINAL_CODE } from '../../shared/tree/code.ts'

/** The tokens of a terminal's output in both themes. Shiki reads `ansi` only for one theme at a time. */
export function ansiTokens(
  output: string,
  shiki: Highlighter,
  themes: Record<'light' | 'dark', BundledTheme>,
): ThemedTokenWithVariants[][] {
  // Shiki reads only the codes for colours, which end in `m`.
  const text = output.replace(TERMINAL_CODE, (code) => (code.endsWith('m') ? code : ''))
  const lightLines = shiki.codeToTokensBase(text, { lang: 'ansi', theme: themes.light })
  const darkLines = shiki.codeToTokensBase(text, { lang: 'ansi', theme: themes.dark })
  return lightLines.map((tokens, line) =>
    tokens.map((light, index) => ({ ...light, variants: { light, dark: darkLines[line]?.[index] ?? light } })),
  )
}
