import { spawnSync } from 'node:child_process'
import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs'
import path from 'node:path'

/** Makes the folder afresh, with these files in it. */
export function writeFolder(folder, files) {
  rmSync(folder, { recursive: true, force: true })
  mkdirSync(folder, { recursive: true })
  addFiles(folder, files)
  return folder
}

export function addFiles(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(path.dirname(path.join(folder, name)), { recursive: true })
    writeFileSync(path.join(folder, name), content)
  }
}

export function filesIn(folder) {
  const entries = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile())
  return entries.map((entry) =>
    path.relative(folder, path.join(entry.parentPath, entry.name)).split(path.sep).join('/'),
  )
}

/** A user's environment: without what the test runner and npm have put into this one. */
export function userEnvironment(more) {
  const kept = Object.entries(process.env).filter(
    ([name]) => !/^(NODE_ENV|VITEST|npm_(package|lifecycle|config_local_prefix))/.test(name),
  )
  return { ...Object.fromEntries(kept), NEXT_TELEMETRY_DISABLED: '1', NO_COLOR: '1', ...more }
}

export function run(command, { cwd, env, input } = {}) {
  const { status, stdout, stderr, error } = spawnSync(command, {
    cwd,
    input,
    shell: true,
    encoding: 'utf8',
    env: userEnvironment(env),
    // The test runner cannot stop a command that hangs, since this call blocks it.
    timeout: 600_000,
  })
  if (error) throw new Error(`"${command}" did not finish:\n${stdout}${stderr}`, { cause: error })
  return { status, stdout, stderr, output: stdout + stderr }
}

export function mustRun(command, options) {
  const result = run(command, options)
  if (result.status !== 0) throw new Error(`"${command}" failed:\n${result.output}`)
  return result
}
