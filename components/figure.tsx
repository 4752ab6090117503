import { defineComponent } from 'markdown-with-components'
import type { ReactNode } from 'react'
import { z } from 'zod'
import { source } from './address.ts'

export const figureProps = z.object({
  src: source.describe('The image.'),
  alt: z.string().describe('What the image shows, for readers who cannot see it.'),
  caption: z.string().optional().describe('A plain caption. For Markdown, use the body.'),
  width: z.int().positive().optional().describe('In pixels.'),
  height: z.int().positive().optional().describe('In pixels.'),
})

function Figure({
  src,
  alt,
  width,
  height,
  caption,
  children,
}: z.output<typeof figureProps> & { children: ReactNode }): ReactNode {
  return (
    <figure className="mdwc-figure">
      <img src={src} alt={alt} width={width} height={height} loading="lazy" />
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
  description: 'An image with a caption.',
  example: `<x-figure src="/example.svg" alt="The sun over three rows of waves">
  High tide, drawn in *four* shapes.
</x-figure>`,
})
