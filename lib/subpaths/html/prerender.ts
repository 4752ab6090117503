import type { ReactNode } from 'react'

/** Renders a tree to HTML once all of it is ready. `failures` has what its components threw. */
export async function prerender(tree: ReactNode): Promise<{ html: string; failures: unknown[] }> {
  const react = await import('react-dom/static')
  // Each runtime's build has one of the two.
  const render = react.prerenderToNodeStream ?? react.prerender
  const failures: unknown[] = []
  try {
    const { prelude } = await render(tree, {
      onError: (error) => void failures.push(error),
      // Or React would write a large Suspense boundary as its fallback, and a script that replaces that.
      progressiveChunkSize: Infinity,
    })
    return { html: await new Response(prelude as unknown as BodyInit).text(), failures }
  } catch (error) {
    return { html: '', failures: [error] }
  }
}
