import fresh from 'fresh'
import parseRange from 'range-parser'
import { isBuilding } from '../posts.ts'

/** The bytes from `start` to `end`, both included. */
export interface ByteRange {
  start: number
  end: number
}

/** What is sent. None of it is read until a part is asked for. */
export interface Content {
  headers: Record<string, string>
  size: number
  read(range: ByteRange): BodyInit
}

const UNSATISFIABLE = -1

/** Answers a request for a file: whole, in part, or not at all where the browser's copy has this `etag`. */
export async function send(request: Request, etag: string, load: () => Promise<Content>): Promise<Response> {
  const asked = headersOf(request)
  // A browser asks again each time, so a photo that is replaced or withdrawn is so at once.
  const validators = { ETag: etag, 'Cache-Control': 'public, max-age=0, must-revalidate' }
  if (asked && fresh({ 'if-none-match': asked.get('If-None-Match') ?? undefined }, { etag }))
    return new Response(null, { status: 304, headers: validators })

  const { size, read, headers: typeHeaders } = await load()
  const headers = new Headers({ ...typeHeaders, ...validators, ...(asked && { 'Accept-Ranges': 'bytes' }) })
  const range = asked && rangeIn(asked, etag, size)
  if (range === UNSATISFIABLE) {
    headers.set('Content-Range', `bytes */${size}`)
    return new Response(null, { status: 416, headers })
  }
  const { start, end } = range ?? { start: 0, end: size - 1 }
  headers.set('Content-Length', String(end - start + 1))
  if (range) headers.set('Content-Range', `bytes ${start}-${end}/${size}`)
  const body = request.method === 'HEAD' || !size ? null : read({ start, end })
  return new Response(body, { status: range ? 206 : 200, headers })
}

/** The request's headers, or nothing where Next keeps one answer for every visitor and so refuses to show them. */
function headersOf(request: Request): Headers | undefined {
  if (isBuilding()) return undefined
  try {
    return request.headers
  } catch {
    return undefined
  }
}

/** The one range that is asked for. HTTP lets a server send the whole file for anything else. */
function rangeIn(headers: Headers, etag: string, size: number): ByteRange | typeof UNSATISFIABLE | undefined {
  const written = headers.get('Range')
  const isOfThisVersion = (headers.get('If-Range') ?? etag) === etag
  if (!written?.startsWith('bytes=') || !isOfThisVersion) return undefined
  const ranges = parseRange(size, written, { combine: true })
  // The last 500 bytes of a shorter file are all of it, and range-parser finds none.
  if (ranges === UNSATISFIABLE) return /^bytes=-0*[1-9]\d*$/.test(written) ? undefined : UNSATISFIABLE
  return Array.isArray(ranges) && ranges.length === 1 ? ranges[0] : undefined
}
