import { once } from 'node:events'
import { createServer } from 'node:http'
import { json } from 'node:stream/consumers'
import { vi } from 'vitest'

/**
 * A local server with OpenAI's API for chats. `next()` gives the next request, and the test then writes its answer
 * piece by piece.
 */
export async function startModelServer() {
  const requests = []
  const server = createServer(async (request, response) => {
    const event = (data) => {
      if (!response.headersSent) response.writeHead(200, { 'content-type': 'text/event-stream' })
      response.write(`data: ${JSON.stringify(data)}\n\n`)
    }
    requests.push({
      body: await json(request),
      key: request.headers.authorization,
      isClosed: () => response.destroyed,
      say: (content) => event({ choices: [{ delta: { content } }] }),
      fail: (message) => event({ error: { message } }),
      refuse: (message) => response.writeHead(401).end(JSON.stringify({ error: { message } })),
      drop: () => response.destroy(),
      /** Ends the response, and gives no reason unless there is one. */
      end(reason) {
        if (reason) event({ choices: [{ delta: {}, finish_reason: reason }] })
        response.end()
      },
    })
  }).listen(0, '127.0.0.1')
  await once(server, 'listening')
  return {
    url: `http://127.0.0.1:${server.address().port}/v1`,
    next: () => vi.waitUntil(() => requests.shift(), { timeout: 30_000 }),
    close: () => server.close().closeAllConnections(),
  }
}
