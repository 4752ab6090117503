import { defineComponent } from 'markdown-with-components'
import type { ReactNode } from 'react'
import * as z from 'zod'
import { source } from './address.ts'

const STATUS =
  /^https?:\/\/(?:(?:www|mobile)\.)?(?:twitter|x)\.com\/(?:i\/web|(\w{1,15}))\/status(?:es)?\/(\d{1,19})(?:[/?#]\S*)?$/i
/** Above its lowest 22 bits, an id holds the milliseconds since this moment. */
const ID_EPOCH = 1_288_834_974_657
/** Ids up to here were counted out one by one, and hold no date. */
const LAST_SERIAL_ID = 29_700_859_247

const tweetProps = z.object({
  url: z
    .string()
    .regex(STATUS, 'Use the address of a post, such as https://x.com/example/status/2029164955038646272.')
    .describe('The post on twitter.com or x.com.'),
  name: z.string().optional().describe("The author's display name."),
  avatar: source.optional().describe("The author's picture."),
})

function Tweet({ url, name, avatar, children }: z.output<typeof tweetProps> & { children: ReactNode }): ReactNode {
  const [, account, id = ''] = STATUS.exec(url) ?? []
  const handle = account && account !== 'i' ? `@${account}` : undefined
  const date = Number(id) > LAST_SERIAL_ID ? new Date(Number(BigInt(id) >> BigInt(22)) + ID_EPOCH) : undefined
  return (
    <figure className="mdwc-tweet">
      <figcaption>
        {avatar ? (
          <img className="mdwc-tweet-avatar" src={avatar} alt="" width={40} height={40} loading="lazy" />
        ) : (
          <span className="mdwc-tweet-avatar" aria-hidden="true">
            {[...(name || account || 'x')][0]?.toUpperCase()}
          </span>
        )}
        <span className="mdwc-tweet-author">
          {name && <b>{name}</b>} {handle && <span>{handle}</span>}
        </span>{' '}
        <a href={url}>
          {date ? (
            <time dateTime={date.toISOString()}>
              {date.toLocaleDateString('en-US', { dateStyle: 'medium', timeZone: 'UTC' })}
            </time>
          ) : (
            'View post'
          )}
        </a>
      </figcaption>
      {children && <blockquote cite={url}>{children}</blockquote>}
    </figure>
  )
}

/** `<x-tweet>` */
export const tweet = defineComponent({
  component: Tweet,
  props: tweetProps,
  addresses: { avatar: 'image' },
  description: 'A post from X as a static card. The handle comes from the address and the date from the id.',
  example: `<x-tweet url="https://x.com/example/status/2029164955038646272" name="Example">
  This card is plain HTML, and it asks **no other host** for anything.
</x-tweet>`,
})
