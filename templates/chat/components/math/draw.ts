import type { Element, Root } from 'hast'
import { visit } from 'unist-util-visit'
import type { VFile } from 'vfile'

/** The `\[` or `$$` of a formula that starts its line. */
const DISPLAYED = /(?<=(?:^|\n)[ \t>]*)(?:\\\[|\$\$)/y

/** A rehype plugin that draws formulas. It loads KaTeX for the first one. */
export function drawMath(): (tree: Root, file: VFile) => Promise<void> {
  return async (tree, file) => {
    const formulas = formulasIn(tree)
    if (!formulas.length) return
    for (const formula of formulas) {
      DISPLAYED.lastIndex = formula.position?.start.offset ?? 0
      if (DISPLAYED.test(String(file)))
        formula.properties.className = ['language-math', 'math-display']
    }
    const { default: rehypeKatex } = await import('rehype-katex')
    rehypeKatex({ maxSize: 20, strict: false })(tree, file)
  }
}

function formulasIn(tree: Root): Element[] {
  const formulas: Element[] = []
  visit(tree, 'element', (element) => {
    const classes = [element.properties.className].flat()
    if (classes.includes('language-math')) formulas.push(element)
  })
  return formulas
}
