import { defineComponent } from 'markdown-with-components'
import * as z from 'zod'
import { watchAddress } from './youtube-address.ts'
import { YouTubePlayer } from './youtube-player.tsx'

/** Those two are as long as an id and stand where one does, but name a playlist and a channel's stream. */
const ID = /^(?!videoseries|live_stream)[\w-]{11}$/
const HOST = /^(?:(?:www|m|music)\.)?(?:youtube\.com|youtube-nocookie\.com|youtu\.be)$/

/** The video that an id or an address names, and the second at which the address starts it. */
function readVideo(text: string): { id: string; start: number } | undefined {
  if (ID.test(text)) return { id: text, start: 0 }
  const address = /^https?:\/\//i.test(text) ? text : `https://${text}`
  const url = URL.canParse(address) ? new URL(address) : undefined
  if (!url || !HOST.test(url.hostname)) return undefined
  const inPath = (url.hostname.endsWith('youtu.be') ? /^\/([^/]+)/ : /^\/(?:embed|shorts|live|v)\/([^/]+)/).exec(
    url.pathname,
  )
  const id = inPath?.[1] ?? url.searchParams.get('v') ?? ''
  const time = url.searchParams.get('t') ?? url.searchParams.get('start') ?? url.hash.replace('#t=', '')
  const [, hours = 0, minutes = 0, seconds = 0] = /^(?:(\d+)h)?(?:(\d+)m)?(?:(\d+)s?)?$/.exec(time) ?? []
  return ID.test(id) ? { id, start: Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds) } : undefined
}

const video = z
  .string()
  .trim()
  .refine(readVideo, "Use one video's 11-character id, or its address on youtube.com or youtu.be.")

const props = z
  .object({
    id: video.optional().describe('The id of the video. Give this or url.'),
    url: video.optional().describe('A watch, share, embed, shorts or live address.'),
    title: z.string().default('YouTube video').describe('Shown on the placeholder, and read to screen readers.'),
    start: z.int().nonnegative().optional().describe('The second to start at, if not the one in the address.'),
  })
  .transform(({ id, url, title, start }, context) => {
    const found = readVideo(id ?? url ?? '')
    if (found && !(id && url)) return { id: found.id, start: start ?? found.start, title }
    context.addIssue({ code: 'custom', path: [found ? 'url' : 'id'], message: 'Give either id or url.' })
    return z.NEVER
  })

/** `<x-youtube>` */
export const youtube = defineComponent({
  component: YouTubePlayer,
  fallback: ({ id, start, title }) => (
    <p>
      <a href={watchAddress(id, start)}>{title}</a>
    </p>
  ),
  props,
  children: 'none',
  description: 'A placeholder that loads the no-cookie player on a click. Without JavaScript it is a link.',
  example: '<x-youtube url="https://youtu.be/aqz-KE-bpKQ" title="Big Buck Bunny" />',
})
