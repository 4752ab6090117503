// npm run fuzz [-- SECONDS]: the property tests with new seeds, for ten minutes unless told otherwise.
// With ENGINE=native, those that render do so on the native engine. One compares the two in either case.
import { spawnSync } from 'node:child_process'

const env = { ...process.env, FUZZ_SECONDS: process.argv[2] ?? '600' }
const command = 'vitest run --project unit --no-file-parallelism --silent=true tests/properties'
process.exit(spawnSync(command, { env, shell: true, stdio: 'inherit' }).status ?? 1)
