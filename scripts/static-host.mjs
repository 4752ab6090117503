import { readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import path from 'node:path'
import sirv from 'sirv'

/**
 * A plain static host for an exported folder: files, index.html and 404.html, under a base path.
 * @type {(folder: string, basePath: string) => import('node:http').Server}
 */
export function staticHost(folder, basePath) {
  const serveFile = sirv(folder, { dev: true })
  return createServer((request, response) => {
    const notFound = () =>
      void response
        .writeHead(404, { 'Content-Type': 'text/html; charset=utf-8' })
        .end(readFileSync(path.join(folder, '404.html')))
    if (!`${request.url}/`.startsWith(`${basePath}/`)) return notFound()
    request.url = request.url?.slice(basePath.length) || '/'
    serveFile(request, response, notFound)
  })
}
