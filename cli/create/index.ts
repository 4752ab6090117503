import path from 'node:path'
import { didYouMean, list } from '../../lib/tooling/index.ts'
import { UsageError } from '../usage.ts'
import { refuseUnlessEmpty, TEMPLATES, writeApp } from './app.ts'

/** `mdwc create`: writes an app, and prints the next commands. */
export function create([template, folder, ...more]: string[]): number {
  if (!template || !folder || more.length)
    throw new UsageError(`create takes ${list(TEMPLATES, 'or')}, and a folder: mdwc create blog my-blog`)
  if (!TEMPLATES.includes(template)) {
    const hint = didYouMean(template, TEMPLATES, String)
    throw new UsageError(`create makes ${list(TEMPLATES, 'or')}, not "${template}".${hint}`)
  }
  refuseUnlessEmpty(folder)
  writeApp(template, folder)
  console.log(`Created the ${template} app in ${folder}. Its README says how to go on.\n\n${nextCommands(folder)}`)
  return 0
}

/** What to type to see a new app. */
export function nextCommands(folder: string): string {
  const quoted = /^[\w./-]+$/.test(folder) ? folder : `"${folder}"`
  const isHere = path.resolve(folder) === process.cwd()
  const commands = [...(isHere ? [] : [`cd ${quoted}`]), 'npm install', 'npm run dev']
  return commands.map((command) => `  ${command}`).join('\n')
}
