/** What `--from` takes. They stand apart, so that `--help` loads no make. */
export const MAKE_NAMES = ['docusaurus', 'vitepress', 'mkdocs', 'markdoc', 'mdx'] as const

export type MakeName = (typeof MAKE_NAMES)[number]
