import type { ElementContent, Parent } from 'hast'
import { type Fragment, type Unparsed, unparsedIn } from '../to-hast.ts'
import type { HtmlContext } from './parse-html.ts'

let parser: typeof import('./parse-html.ts') | undefined

/** Parses and sanitises the raw HTML in a tree. The HTML parser is large, so it is loaded for the first tree with any. */
export async function parseRaw(tree: Parent, context: HtmlContext): Promise<void> {
  if (!dissolveFragments(tree)) return
  parser ??= await import('./parse-html.ts')
  parser.parseHtml(tree, context)
}

/** Puts each fragment's children in its place, and tells whether the tree has raw HTML. */
function dissolveFragments(parent: Parent): boolean {
  if (unparsedIn(parent).some(isFragment)) parent.children = dissolved(unparsedIn(parent))
  let hasRaw = false
  for (const node of unparsedIn(parent))
    if (node.type === 'raw' || (node.type === 'element' && dissolveFragments(node))) hasRaw = true
  return hasRaw
}

/** Whether a node stands for its children: our fragment, or a whole tree that a plugin has put in the place of one node. */
function isFragment(node: { type: string }): node is Fragment {
  return node.type === 'fragment' || node.type === 'root'
}

function dissolved(nodes: Unparsed[]): ElementContent[] {
  return nodes.flatMap((node) => (isFragment(node) ? dissolved(node.children) : (node as ElementContent)))
}
