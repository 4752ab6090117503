import { defineComponent } from 'markdown-with-components'
import type { ReactNode } from 'react'
import * as z from 'zod'
import { source } from './address.ts'

const figureProps = z.object({
  src: source.describe('The image.'),
  alt: z.string().describe('What the image shows, for readers who cannot see it.'),
  caption: z.string().optional().describe('A plain caption. For Markdown, use the body.'),
  width: z.int().positive().optional().describe('In pixels.'),
  height: z.int().positive().optional().describe('In pixels.'),
})

interface FigureProps extends z.output<typeof figureProps> {
  /** These two come from a collection that resizes photos. */
  srcSet?: string
  sizes?: string
  children: ReactNode
}

function Figure({ src, alt, width, height, srcSet, sizes, caption, children }: FigureProps): ReactNode {
  return (
    <figure className="mdwc-figure">
      <img src={src} alt={alt} width={width} height={height} srcSet={srcSet} sizes={sizes} loading="lazy" />
      {(caption || children) && (
        <figcaption className="mdwc-body">
          {caption} {children}
        </figcaption>
      )}
    </figure>
  )
}

/** `<x-figure>` */
export const figure = defineComponent({
  component: Figure,
  props: figureProps,
  addresses: { src: 'image' },
  description: 'An image with a caption.',
  example: `<x-figure src="/example.svg" alt="The sun over three rows of waves">
  High tide, drawn in *four* shapes.
</x-figure>`,
})
