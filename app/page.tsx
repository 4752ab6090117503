import type { ReactNode } from 'react'
import { pageMetadata } from './_content/metadata.ts'
import { IndexPage } from './_furniture/index-page.tsx'

export const metadata = pageMetadata('/')

export default function Home(): ReactNode {
  return <IndexPage number={1} />
}
