import { outlineOf } from '../../converted-text.ts'
import type { Page } from '../../page.ts'
import { readyMade } from '../../ready-made.ts'

type Texts = Record<string, string | undefined>

/** The text below what the front matter of `layout: home` shows: a hero, and a card for each feature. */
export function withHomeLayout(text: string, page: Page): string {
  const { layout, hero, features } = page.frontmatter
  if (layout !== 'home' || !(hero || features)) return text
  const { name, text: slogan, tagline }: Texts = Object(hero)
  const actions = listIn(Object(hero).actions).map((action) => `[${action.text}](${action.link})`)
  const cards = listIn(features).map(({ title, details = '', link }) => {
    const card = readyMade(page.site.usage, 'card', { title: title?.replace(/<[^>]*>/g, ''), href: link })
    return `${card.opener}\n${details}\n${card.closer}`
  })
  if (Object(hero).image) page.warn(page.lineWith('image:'), "The hero's image is left out.")
  const title = name ?? slogan
  const blocks = [
    title && `# ${title}`,
    name && slogan && `**${slogan.trim()}**`,
    tagline,
    actions.join(' · '),
    ...cards,
  ]
  const { end } = outlineOf(text).frontmatter
  return `${text.slice(0, end)}\n\n${blocks.filter(Boolean).join('\n\n')}\n${text.slice(end)}`
}

const listIn = (value: unknown): Texts[] => (Array.isArray(value) ? value.map(Object) : [])
