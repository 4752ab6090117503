import { href } from '../_site/addresses.ts'
import { redirects } from '../_site/redirects.ts'

export const dynamic = 'force-static'

/** scripts/finish-export.mjs turns this list into pages that lead on. */
export async function GET(): Promise<Response> {
  const list = await redirects()
  return Response.json(list.map((each) => ({ ...each, to: href(each.to) })))
}
