import { site } from '../../site.config.mjs'
import { redirects } from '../_site/redirects.ts'

export const dynamic = 'force-static'

/** scripts/finish-export.mjs turns this list into pages that lead on. */
export async function GET(): Promise<Response> {
  const list = await redirects()
  return Response.json(list.map((each) => ({ ...each, to: asHref(each.to) })))
}

function asHref(to: string): string {
  const address = encodeURI(to).replace(/%25(?=[\da-f]{2})/gi, '%')
  return to.startsWith('/') ? site.basePath + address : address
}
