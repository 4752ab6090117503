import { createElement, memo, type ReactNode, use, useEffect, useId, useState, useSyncExternalStore } from 'react'
import type { Markdown } from '../../pipeline/create-markdown.ts'
import { pipelineOf } from '../../pipeline/create-pipeline.ts'
import type { Source } from '../../stages/1-decode/decode.ts'
import { firstRender, forgetFirstRender } from './first-render.ts'
import { isSame } from './is-same.ts'
import type { Input } from './render-in-browser.ts'
import type { Shown } from './shown.ts'
import { useShown } from './use-shown.ts'

/** The props of `Message`. */
export interface MessageProps<Data extends object = object> {
  /** What `createMarkdown` gave. Make it once, outside the component. */
  markdown: Markdown<unknown, Data>
  /** The message so far. */
  source: Source
  /**
   * Whether more is to come. Without it the message has ended, be it whole or cut.
   * @default false
   */
  streaming?: boolean
  /** The values for `{{ $path }}` and `:prop="$path"`. */
  data?: Data
}

/** One message of a chat, in a client component. It is in the server's HTML, has ids of its own, and has no wrapper. */
export const Message = memo(MessageWithIds, isUnchanged) as <Data extends object>(
  props: MessageProps<Data>,
) => ReactNode

function isUnchanged(before: MessageProps, now: MessageProps): boolean {
  return (
    before.markdown === now.markdown &&
    !before.streaming === !now.streaming &&
    isSame(before.source, now.source) &&
    isSame(before.data, now.data)
  )
}

function MessageWithIds({ markdown, source, streaming, data }: MessageProps): ReactNode {
  const pipeline = pipelineOf(markdown, 'Message')
  // React's ids have signs that an address would escape, and differ in their letters and digits.
  const idPrefix = `${pipeline.settings.idPrefix}m${useId().replace(/[^a-z\d]/gi, '')}-`
  const input: Input = { pipeline, source, data, idPrefix, streaming: streaming ? true : 'ended', isMessage: true }
  const isInServerHtml = useIsInServerHtml()
  const [first] = useState(() => (isInServerHtml ? firstRender(input) : undefined))
  // A server keeps this component's state only if it is a child that waits.
  return createElement(Content, { input, first })
}

function Content({ input, first }: { input: Input; first: Promise<Shown> | undefined }): ReactNode {
  const { pipeline, idPrefix } = input
  const shown = useShown(input, first && use(first))
  useEffect(() => forgetFirstRender(pipeline, idPrefix), [pipeline, idPrefix])
  return shown?.content
}

const subscribeToNothing = () => (): void => {}

/** True on the server and during hydration. */
function useIsInServerHtml(): boolean {
  return useSyncExternalStore(
    subscribeToNothing,
    () => false,
    () => true,
  )
}
