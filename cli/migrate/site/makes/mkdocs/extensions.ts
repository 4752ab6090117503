import path from 'node:path'
import { isFile, textOf } from '../../files.ts'
import type { IdRule } from '../../make.ts'
import type { Settings } from '../../settings/settings.ts'
import { isRecord, pluginName } from '../../settings/values.ts'

/** What a site's settings say of how its pages are read. */
export interface Syntax {
  extensions: Set<string>
  /** Where a snippet's file is looked for. */
  snippetFolders: string[]
  /** Set where tabs of the same label follow each other. */
  tabGroup: string | undefined
  /** The source of the site's hooks. */
  hooks: string[]
  /** Whether a plugin reads each page as a template. */
  hasMacros: boolean
  hasApiPages: boolean
  /** Whether `[text][name]` leads to another page. */
  hasReferences: boolean
}

/** The extensions whose syntax comes over, is reported where it stands, or is ours too. */
const KNOWN_EXTENSIONS = `admonition attr_list md_in_html tables toc footnotes fenced_code codehilite meta sane_lists
  pymdownx.arithmatex pymdownx.betterem pymdownx.blocks.admonition pymdownx.blocks.details pymdownx.blocks.tab
  pymdownx.caret pymdownx.details pymdownx.emoji pymdownx.highlight pymdownx.keys pymdownx.mark pymdownx.snippets
  pymdownx.superfences pymdownx.tabbed pymdownx.tasklist pymdownx.tilde pymdownx.saneheaders mdx_truly_sane_lists
  github-callouts`.split(/\s+/)

/** A list of plugins or extensions as their options by their names. It may be written as an object too. */
export function optionsByName(config: Settings, key: string): Map<string, Settings> {
  const given = config.any(key)
  const entries = isRecord(given)
    ? Object.entries(given).map(([name, options]) => ({ [name]: options }))
    : config.list(key)
  const all = entries.map((entry): [string, Settings] => {
    const name = isRecord(entry) ? (Object.keys(entry)[0] ?? '') : pluginName(entry)
    return [name.replace(/^markdown\.extensions\.|^material\//, ''), config.within(Object(entry)[name], name)]
  })
  return new Map(all.filter(([, options]) => options.boolean('enabled') !== false))
}

export function syntaxOf(
  config: Settings,
  plugins: Map<string, Settings>,
  folders: { home: string; root: string },
): Syntax {
  const extensions = optionsByName(config, 'markdown_extensions')
  for (const name of extensions.keys())
    if (!KNOWN_EXTENSIONS.includes(name)) config.namePlugin(name, 'markdown_extensions')
  extensions.get('pymdownx.superfences')?.nameTheRest('preserve_tabs')
  const snippets = extensions.get('pymdownx.snippets')
  const named = snippets?.strings('base_path') ?? []
  snippets?.nameTheRest('check_paths restrict_base_path')
  const hooks = config.strings('hooks') ?? []
  for (const hook of hooks) config.namePlugin(hook, 'hooks')
  return {
    extensions: new Set(extensions.keys()),
    snippetFolders: [...named.map((folder) => path.resolve(folders.home, folder)), folders.home, folders.root],
    tabGroup: config.section('theme').list('features').includes('content.tabs.link') ? 'tabs' : undefined,
    hooks: hooks.map((name) => path.resolve(folders.home, name)).map((file) => (isFile(file) ? textOf(file) : '')),
    hasMacros: plugins.has('macros') || plugins.has('markdownextradata'),
    hasApiPages: plugins.has('mkdocstrings') || extensions.has('mkautodoc'),
    hasReferences: plugins.has('mkdocstrings') || plugins.has('autorefs'),
  }
}

/** Python-Markdown keeps ASCII alone and joins hyphens, unless the config names PyMdown's function. */
export function idRuleOf(configText: string): IdRule {
  const keepsAll = configText.includes('pymdownx.slugs')
  const asPymdown = (text: string): string => text.replace(/[^\p{L}\p{N}_\- ]/gu, '').replaceAll(' ', '-')
  const asPython = (text: string): string =>
    text
      .normalize('NFKD')
      .replace(/[^\w\s-]/g, '')
      .trim()
      .replace(/[-\s]+/g, '-')
  return { slugOf: (text) => (keepsAll ? asPymdown(text) : asPython(text)).toLowerCase(), separator: '_' }
}
