// Serves out/ on this machine, at the port in PORT or 3000.
import { existsSync } from 'node:fs'
import { site } from '../site.config.mjs'
import { staticHost } from './static-host.mjs'

const port = Number(process.env.PORT ?? 3000)

/** @type {(message: string) => never} */
function fail(message) {
  console.error(message)
  process.exit(1)
}

if (!existsSync('out/404.html')) fail('There is no exported site in out/. Run "npm run build" first.')
staticHost('out', site.basePath)
  .on('error', (error) => fail(`Cannot serve on port ${port}: ${error.message}. Set PORT to another one.`))
  .listen(port, '127.0.0.1', () => console.log(`The site is at http://localhost:${port}${site.basePath}/`))
