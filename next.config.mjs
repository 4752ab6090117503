import { withMarkdown } from 'markdown-with-components/next'
import { site } from './site.config.mjs'

/** @type {import('next').NextConfig} */
const forDevelopment = {
  rewrites: async () => [{ source: '/:page(.*\\.md)', destination: '/plain/:page' }],
}

/** @type {import('next').NextConfig} */
const config = {
  // In export mode the dev server refuses any address that it did not know when it started, a new post's too.
  ...(process.env.NODE_ENV === 'development' ? forDevelopment : { output: 'export' }),
  // Each page is a folder with an index.html, which any static host can serve.
  trailingSlash: true,
  basePath: site.basePath,
  // Or `next dev` writes an AGENTS.md into the project.
  agentRules: false,
  experimental: { agentUpgrade: false },
}

export default withMarkdown(config, { folders: [site.contentFolder, ...site.otherFolders] })
