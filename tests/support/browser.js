import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdirSync, renameSync, rmSync } from 'node:fs'
import { createServer } from 'node:net'
import path from 'node:path'
import axe from 'axe-core'
import { vi } from 'vitest'
import { staticHost } from '../../scripts/static-host.mjs'
import { mustRun, userEnvironment } from './folders.js'

export { launch } from '../../scripts/chromium.mjs'

/** Exports the blog into a folder of its own. */
export function exportSite(name, env) {
  const { output } = mustRun('npm run build', { env })
  const folder = path.join('.scratch', name)
  rmSync(folder, { recursive: true, force: true })
  mkdirSync('.scratch', { recursive: true })
  renameSync('out', folder)
  return { folder, output }
}

export async function serve(folder, basePath = '') {
  const server = staticHost(folder, basePath).listen(0, '127.0.0.1')
  await once(server, 'listening')
  const close = () => server.close().closeAllConnections()
  return { root: `http://127.0.0.1:${server.address().port}${basePath}`, close }
}

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address()
  await once(server.close(), 'close')
  return port
}

/** Starts `next dev`, `next start` or a standalone server, and waits until it answers. */
export async function startNext(command, cwd = '.', flags = [], env = {}) {
  const isStandalone = command === 'standalone'
  const next = ['node_modules/next/dist/bin/next', command, '-H', '127.0.0.1', '-p', '0', ...flags]
  const address = isStandalone && { HOSTNAME: '127.0.0.1', PORT: String(await freePort()) }
  const child = spawn('node', isStandalone ? ['server.js'] : next, {
    cwd,
    env: { ...userEnvironment(env), ...address },
  })
  const exited = once(child, 'exit')
  let output = ''
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (output += chunk))

  // Asked politely, `next start` waits for good on a connection that has sent no request, and browsers open those.
  // `next dev` drops its connections, and must live to stop its own child.
  async function close() {
    child.kill(command === 'dev' ? 'SIGTERM' : 'SIGKILL')
    await exited
  }
  // Next prints its address before it has loaded the app.
  async function answering() {
    const [root] = /http:\/\/127\.0\.0\.1:\d+(?=\s)/.exec(output)
    await (await fetch(root, { signal: AbortSignal.timeout(30_000) })).text()
    return root
  }
  try {
    return { root: await vi.waitFor(answering, { timeout: 120_000, interval: 100 }), close, output: () => output }
  } catch (cause) {
    await close()
    throw new Error(`"next ${command}" did not answer:\n${output}`, { cause })
  }
}

/** A page that notes what goes wrong in it. A request to another host is noted, and never leaves the browser. */
export async function openPage(browser, root, options) {
  const context = await browser.newContext(options)
  const page = await context.newPage()
  const [errors, elsewhere] = [[], []]
  page.on('console', (message) => ['error', 'warning'].includes(message.type()) && errors.push(message.text()))
  page.on('pageerror', (error) => errors.push(error.message))
  await context.route(
    (url) => url.origin !== new URL(root).origin,
    (route) => elsewhere.push(route.request().url()) && route.fulfill({ contentType: 'text/html', body: '' }),
  )
  /** Goes to a path, and waits until React has taken the page over. */
  async function visit(address) {
    await page.goto(root + address)
    if (options?.javaScriptEnabled === false) return
    await page.waitForFunction(() =>
      [...document.querySelectorAll('body, button')].every((node) =>
        Object.keys(node).some((key) => key.startsWith('__reactProps')),
      ),
    )
    await page.evaluate(() => new Promise((resolve) => requestIdleCallback(resolve, { timeout: 500 })))
  }
  return { page, context, errors, elsewhere, visit }
}

/** Runs `look` on a host once that has started, and then closes it. */
export async function whileRunning(starting, look) {
  const host = await starting
  try {
    await look(host)
  } finally {
    await host.close()
  }
}

/** What axe finds on the open page, of these impacts. */
export async function violationsOn(page, impacts = ['serious', 'critical']) {
  await page.evaluate(axe.source)
  const { violations } = await page.evaluate('axe.run()')
  return violations.filter(({ impact }) => impacts.includes(impact)).map(({ id, nodes }) => `${id}: ${nodes[0].html}`)
}
