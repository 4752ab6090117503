import { createMarkdown, defineComponent, MarkdownWithComponents } from 'markdown-with-components'
import Image from 'next/image'
import Link from 'next/link'
import type { ReactNode } from 'react'
import { z } from 'zod'

const Tweet = ({ url, children }: { url: string; children?: ReactNode }) => <a href={url}>{children}</a>
const Later = async ({ size }: { size: number }) => <b>{size}</b>
const Diagram = ({ children }: { children: string }) => <pre>{children}</pre>
const Plain = ({ children }: { children: ReactNode }) => <p>{children}</p>
const Card = (props: { header: ReactNode; headerProps?: { level: number } }) => <p>{props.header}</p>

const tweet = defineComponent({ component: Tweet, props: z.object({ url: z.url() }) })
defineComponent({ component: Later, props: z.object({ size: z.string().transform(Number) }), children: 'none' })
defineComponent({ component: Later, props: z.object({ size: z.number().default(1) }) })
defineComponent({ component: Diagram, children: 'raw' })
defineComponent({ component: Diagram, props: z.object({}), children: 'raw' })
defineComponent({ component: Plain })
defineComponent({ component: Plain, props: z.looseObject({}) })
defineComponent({ component: () => <hr /> })
defineComponent({ component: Card, slots: { header: { props: z.object({ level: z.number() }) } } })
defineComponent({ props: z.object({ n: z.number() }), component: ({ n }) => <b>{n.toFixed()}</b> })

// @ts-expect-error the schema gives a number where a string is wanted
defineComponent({ component: Tweet, props: z.object({ url: z.number() }) })
// @ts-expect-error the schema lacks a required prop
defineComponent({ component: Tweet, props: z.object({ href: z.url() }) })
// @ts-expect-error an empty schema lacks it too
defineComponent({ component: Tweet, props: z.object({}) })
// @ts-expect-error so does no schema
defineComponent({ component: Tweet })
// @ts-expect-error the schema makes a required prop optional
defineComponent({ component: Tweet, props: z.object({ url: z.url().optional() }) })
// @ts-expect-error a Markdown body is no string
defineComponent({ component: Diagram })
// @ts-expect-error the slot is not declared
defineComponent({ component: Card })
// @ts-expect-error the slot's schema does not fit
defineComponent({ component: Card, slots: { header: { props: z.object({ level: z.string() }) } } })

const markdown = createMarkdown({ components: { tweet }, frontmatter: z.object({ title: z.string() }) })
const { frontmatter } = await markdown.render('')
frontmatter.title.toUpperCase()
// @ts-expect-error the schema has no such key
frontmatter.date
// @ts-expect-error no such mode
createMarkdown({ html: 'raw' })

export const page = [
  <markdown.MarkdownWithComponents key="a" source={new Uint8Array()} />,
  <MarkdownWithComponents key="b" source="" components={{ tweet }} html="allow" />,
]

createMarkdown({ elements: { a: Link, img: Image, h2: 'h3', 'my-tag': Plain, p: ({ children }) => <i>{children}</i> } })
// @ts-expect-error There is no such element.
createMarkdown({ elements: { imgg: Link } })
// @ts-expect-error A paragraph has no size to give.
createMarkdown({ elements: { p: Later } })
defineComponent({
  component: (props: { id: string } | { url: string }) => <b>{'id' in props ? props.id : props.url}</b>,
  props: z.union([z.object({ id: z.string() }), z.object({ url: z.url() })]),
})
