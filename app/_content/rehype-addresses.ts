import type { Element, Root } from 'hast'
import type { VFile } from 'vfile'
import { eachElement } from '../../lib/tree/marks.ts'
import { fitSize, resolveAddress } from './resolve.ts'

/** Turns links to `.md` files into routes, sizes images, adds `basePath`, and fails on whatever is missing. */
export function rehypeAddresses(): (tree: Root, file: VFile) => Promise<void> {
  return async (tree, file) => {
    const elements: Element[] = []
    eachElement(tree, (element) => elements.push(element))
    for (const element of elements) {
      const { tagName, properties } = element
      const resolve = async (written: string, kind: 'link' | 'image' | 'file'): Promise<string> => {
        const result = await resolveAddress(written, kind, file.path)
        if ('problem' in result) {
          file.message(result.problem, element).fatal = true
          return written
        }
        if (kind === 'image')
          Object.assign(properties, { loading: properties.loading ?? 'lazy' }, fitSize(result, properties))
        return result.address
      }
      if (typeof properties.href === 'string') properties.href = await resolve(properties.href, 'link')
      if (typeof properties.poster === 'string') properties.poster = await resolve(properties.poster, 'file')
      if (typeof properties.src === 'string') {
        properties.src = await resolve(
          properties.src,
          tagName === 'img' ? 'image' : tagName === 'iframe' ? 'link' : 'file',
        )
      }
      if (typeof properties.srcSet === 'string' && !properties.srcSet.includes('data:')) {
        const candidates = properties.srcSet.split(',').map((candidate) => candidate.trim().split(/\s+/))
        const resolved = candidates.map(async ([address = '', ...size]) =>
          [await resolve(address, 'file'), ...size].join(' '),
        )
        properties.srcSet = (await Promise.all(resolved)).join(', ')
      }
    }
  }
}
