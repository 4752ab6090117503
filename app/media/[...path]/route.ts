import { posts } from '../../../components/registry.ts'

export const dynamic = 'force-static'
export const { GET, generateStaticParams } = posts
