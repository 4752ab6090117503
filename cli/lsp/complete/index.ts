import { type CompletionItem, InsertTextFormat, type Position } from 'vscode-languageserver/node'
import type { OpenDocument } from '../open-document.ts'
import { inAttributes } from './attributes.ts'
import type { Completer } from './completions.ts'
import { inPath } from './data.ts'
import { inAddress, inCodeFile, inInclude } from './files.ts'
import { inFrontmatter } from './frontmatter.ts'
import { inTagName } from './tags.ts'

/** The first that knows where the cursor is decides. */
const COMPLETERS: Completer[] = [inFrontmatter, inCodeFile, inPath, inInclude, inTagName, inAttributes, inAddress]

/** The completions at a position. */
export async function complete(
  document: OpenDocument,
  { position, hasSnippets }: { position: Position; hasSnippets: boolean },
): Promise<CompletionItem[]> {
  const cursor = document.offsetAt(position)
  for (const completer of COMPLETERS) {
    const completions = await completer(document, cursor)
    if (!completions) continue
    const { start, end = cursor, choices } = completions
    return choices.map(({ snippet, ...item }) => {
      const isSnippet = !!snippet && hasSnippets
      const plainText = snippet ? asPlainText(snippet) : item.label
      return {
        ...item,
        insertTextFormat: isSnippet ? InsertTextFormat.Snippet : InsertTextFormat.PlainText,
        textEdit: document.textEdit({ start, end, text: isSnippet ? snippet : plainText }),
      }
    })
  }
  return []
}

function asPlainText(snippet: string): string {
  return snippet.replace(/\\([\\$}])|\$\d+/g, '$1')
}
