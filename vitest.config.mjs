import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'

const local = (path) => fileURLToPath(new URL(path, import.meta.url))

/** These start a process or convert a site for each test, so they are left to `npm run test:long`. */
const MANY_PROCESSES = ['tests/cli/{cli,lsp-process,lsp-projects,migrate-app,migrate-site,neovim}.test.js']

export default defineConfig(({ mode }) => ({
  resolve: {
    alias: [
      { find: /^markdown-with-components$/, replacement: local('lib/index.ts') },
      { find: 'markdown-with-components/components', replacement: local('components/index.ts') },
      { find: 'markdown-with-components/code-block', replacement: local('components/code-block.tsx') },
      { find: /^markdown-with-components\/(\w+)$/, replacement: local('lib/subpaths/$1/index.ts') },
    ],
  },
  test: {
    // No test measures time. These only stop one that hangs.
    testTimeout: process.env.FUZZ_SECONDS ? 0 : 240_000,
    hookTimeout: 600_000,
    env: mode === 'long' ? { LONG_TESTS: '1' } : {},
    // By default one core is left idle, which on two cores doubles the time.
    maxWorkers: '100%',
    projects: [
      {
        extends: true,
        test: { name: 'unit', include: ['tests/**/*.test.*'], exclude: ['tests/{browser,cli,package}/**'] },
      },
      {
        extends: true,
        test: {
          name: 'commands',
          include: ['tests/cli/*.test.*'],
          exclude: mode === 'long' ? [] : MANY_PROCESSES,
          globalSetup: 'tests/support/build.js',
        },
      },
      { extends: true, test: { name: 'browser', include: ['tests/browser/*.test.*'], fileParallelism: false } },
      {
        extends: true,
        test: { name: 'package', include: ['tests/package/*.test.*'], testTimeout: 900_000, fileParallelism: false },
      },
    ],
  },
}))
