import type { ComponentClass, ElementType, JSX, ReactNode } from 'react'

/** A link or an image is replaced only where it has an address, so `next/link` and `next/image` fit. */
interface Given {
  a: { href: string }
  img: { src: string; alt: string; width?: number | `${number}`; height?: number | `${number}` }
}

type PropsOf<Name extends keyof JSX.IntrinsicElements> = Omit<JSX.IntrinsicElements[Name], 'ref'> &
  (Name extends keyof Given ? Given[Name] : unknown)

/** Written as a method, so that a component may ask for more exact props than the element has. */
type Replacement<Props> = { render(props: Props): ReactNode | Promise<ReactNode> }['render']

/** Replacements for HTML and custom elements, by name: a component that takes the attributes, or another name. */
export type Elements = {
  // biome-ignore lint/suspicious/noExplicitAny: a class's props are invariant
  [Name in keyof JSX.IntrinsicElements]?: Replacement<PropsOf<Name>> | ComponentClass<any> | keyof JSX.IntrinsicElements
} & { math?: ElementType; [custom: `${string}-${string}`]: ElementType | undefined }
