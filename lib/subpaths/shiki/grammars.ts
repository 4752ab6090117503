import {
  type BundledLanguage,
  type BundledTheme,
  bundledLanguages,
  bundledLanguagesInfo,
  createHighlighter,
  guessEmbeddedLanguages,
  type Highlighter,
} from 'shiki'

const IDS = new Map(
  bundledLanguagesInfo.flatMap(({ id, aliases = [] }) => [id, ...aliases].map((name) => [name, id as BundledLanguage])),
)
const MOST_KEPT = 64
const kept = new Map<string, Promise<Highlighter>>()

/** The id of a language that Shiki knows, by any of its names. */
export function idOf(name: string): BundledLanguage | undefined {
  return IDS.get(name.toLowerCase())
}

/**
 * A highlighter with a block's language and those embedded in it, and no other. A grammar changes as others are loaded
 * beside it, so with one highlighter for all, a block's colours would depend on what was rendered before.
 */
export async function highlighterFor(
  code: string,
  language: BundledLanguage | undefined,
  themes: BundledTheme[],
): Promise<Highlighter> {
  const langs = language ? [language, ...(await embeddedIn(code, language))] : []
  const key = [...themes, ...langs].join()
  const highlighter = kept.get(key) ?? createHighlighter({ themes, langs, warnings: false })
  kept.delete(key)
  kept.set(key, highlighter)
  highlighter.catch(() => kept.delete(key))
  for (const [oldest, unused] of kept) {
    if (kept.size <= MOST_KEPT) break
    kept.delete(oldest)
    // Whoever is waiting for it uses it before a timer fires.
    unused.then((shiki) => setTimeout(() => shiki.dispose()), String)
  }
  return highlighter
}

async function embeddedIn(code: string, language: BundledLanguage): Promise<BundledLanguage[]> {
  const { default: grammars } = await bundledLanguages[language]()
  const possible = new Set(grammars.flatMap(({ embeddedLangsLazy = [] }) => embeddedLangsLazy).map(idOf))
  if (!possible.size) return []
  const named = guessEmbeddedLanguages(code, language).flatMap((name) => idOf(name) ?? [])
  return [...new Set(named)].filter((id) => possible.has(id)).sort()
}
