import type { ReactNode } from 'react'
import { IndexPage } from './_furniture/index-page.tsx'
import { pageMetadata } from './_site/metadata.ts'

export const metadata = pageMetadata('/')

export default function Home(): ReactNode {
  return <IndexPage number={1} />
}
