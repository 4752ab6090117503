interface HtmlNode {
  tagName?: string
  children?: HtmlNode[]
}

/** A rehype plugin that leaves a page one `h1`: each later one becomes an `h2`. */
export function oneTitle(): (tree: HtmlNode) => void {
  return (tree) => {
    for (const later of titlesIn(tree).slice(1)) later.tagName = 'h2'
  }
}

function titlesIn(node: HtmlNode): HtmlNode[] {
  if (node.tagName === 'h1') return [node]
  return node.children?.flatMap(titlesIn) ?? []
}
