import { PHASE_DEVELOPMENT_SERVER } from 'next/constants.js'
import { site } from './site.config.mjs'

/** @type {(phase: string) => import('next').NextConfig} */
export default (phase) => ({
  // In export mode the dev server refuses any address that it did not know when it started, a new post's too.
  output: phase === PHASE_DEVELOPMENT_SERVER ? undefined : 'export',
  ...(phase === PHASE_DEVELOPMENT_SERVER && {
    rewrites: async () => [{ source: '/:page((?:posts/|docs).*\\.md)', destination: '/plain/:page' }],
  }),
  // Each page is a folder with an index.html, which any static host can serve.
  trailingSlash: true,
  basePath: site.basePath,
  // Or `next dev` writes an AGENTS.md into the project.
  agentRules: false,
  experimental: { agentUpgrade: false },
  turbopack: { rules: { '*': { condition: { query: '?watch' }, type: 'bytes' } } },
})
