/** The keys of a Next config that `withMarkdown` reads or adds to. Next's own type would make it a dependency. */
export interface NextSettings {
  basePath?: string
  output?: string
  env?: Record<string, string | undefined>
  outputFileTracingIncludes?: Record<string, string[]>
  turbopack?: { rules?: Record<string, unknown> }
  webpack?: ((config: WebpackConfig, context: { isServer: boolean }) => WebpackConfig) | null
}

export interface WebpackConfig {
  module: { rules: unknown[] }
}
