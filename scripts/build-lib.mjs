// Builds the package into dist/.
import { execSync } from 'node:child_process'
import { chmodSync, copyFileSync, rmSync } from 'node:fs'

rmSync('dist', { recursive: true, force: true })
execSync('tsc -p tsconfig.lib.json', { stdio: 'inherit' })
copyFileSync('components/styles.css', 'dist/styles.css')
chmodSync('dist/cli/mdwc.js', 0o755)
