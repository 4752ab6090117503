import path from 'node:path'
import { lookup } from 'mrmime'

/** Types that mrmime lacks, since they are not registered. */
const UNREGISTERED = new Map([
  ['.avi', 'video/x-msvideo'],
  ['.flac', 'audio/flac'],
  ['.ico', 'image/x-icon'],
  ['.m4v', 'video/mp4'],
  ['.mkv', 'video/x-matroska'],
])
/** The types that are stated. Any other file is a download, so that a script or a style sheet never counts as the site's. */
const STATED =
  /^(?:(?:image|audio|video|font)\/.+|application\/(?:pdf|json|zip|epub\+zip)|text\/(?:plain|csv|vtt|html))$/
const MAY_HOLD_A_SCRIPT = /html|xml/

/** The headers that say what a file is. */
export function typeHeaders(name: string): Record<string, string> {
  const extension = path.extname(name).toLowerCase()
  const known = String(UNREGISTERED.get(extension) ?? lookup(extension))
  const type = STATED.test(known) ? known : 'application/octet-stream'
  return {
    'Content-Type': type.startsWith('text/') ? `${type}; charset=utf-8` : type,
    'X-Content-Type-Options': 'nosniff',
    ...(MAY_HOLD_A_SCRIPT.test(type) && { 'Content-Security-Policy': 'sandbox allow-scripts' }),
  }
}
