import { manual } from '../../../components/manual.ts'

export const dynamic = 'force-static'
export const { GET, generateStaticParams } = manual
