import { type CompletionItem, InsertTextFormat, type Position } from 'vscode-languageserver/node'
import type { Page } from '../page.ts'
import { inAttributes } from './attributes.ts'
import { inPath } from './data.ts'
import { inAddress, inInclude } from './files.ts'
import { inFrontmatter } from './frontmatter.ts'
import type { Completer } from './offer.ts'
import { inTagName } from './tags.ts'

/** The first that knows where the cursor is decides. */
const COMPLETERS: Completer[] = [inFrontmatter, inPath, inInclude, inTagName, inAttributes, inAddress]

export async function complete(
  page: Page,
  { position, hasSnippets }: { position: Position; hasSnippets: boolean },
): Promise<CompletionItem[]> {
  const cursor = page.offsetAt(position)
  for (const completer of COMPLETERS) {
    const offer = await completer(page, cursor)
    if (!offer) continue
    const { start, end = cursor, choices } = offer
    return choices.map(({ snippet, ...item }) => ({
      ...item,
      insertTextFormat: snippet && hasSnippets ? InsertTextFormat.Snippet : InsertTextFormat.PlainText,
      textEdit: page.textEdit({
        start,
        end,
        text: !snippet ? item.label : hasSnippets ? snippet : asPlainText(snippet),
      }),
    }))
  }
  return []
}

function asPlainText(snippet: string): string {
  return snippet.replace(/\\([\\$}])|\$\d+/g, '$1')
}
