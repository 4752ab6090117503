// The images and other files beside the pages.

import { docs } from '../../../components/registry.ts'

export const dynamic = 'force-static'
export const { GET, generateStaticParams } = docs
