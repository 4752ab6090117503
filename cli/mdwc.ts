#!/usr/bin/env node
// React picks its build as it loads, so this is set before anything imports it.
Object.assign(process.env, { NODE_ENV: process.env.NODE_ENV ?? 'production' })
// A reader such as `head` may stop early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error
})

const { main } = await import('./main.ts')
const status = await main(process.argv.slice(2))
// A registry may hold the process open, say with a database connection.
process.stdout.write('', () => process.stderr.write('', () => process.exit(status)))

export {}
