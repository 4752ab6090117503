/** @type {import('next').NextConfig} */
export default {
  basePath: process.env.BASE_PATH ?? '',
  env: { BASE_PATH: process.env.BASE_PATH ?? '' },
  // Or `next dev` writes an AGENTS.md into the project.
  agentRules: false,
  experimental: { agentUpgrade: false },
}
