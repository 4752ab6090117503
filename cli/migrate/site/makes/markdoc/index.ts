import { PAGE_FILE } from '../../files.ts'
import type { Make } from '../../make.ts'
import { readNextSite } from '../../next-site.ts'
import { convertPage } from './convert.ts'

export const markdoc: Make = (survey) => {
  const { home, root, about, publicFolders, redirects, nameTheRest } = readNextSite(survey)
  nameTheRest()
  survey.leftovers.add(
    'code',
    "A Markdoc site's sidebar and nodes are code of its own. Here the sidebar is the tree of folders.",
  )
  return {
    home,
    root,
    about,
    routeBase: '',
    ending: '',
    publicFolders,
    roleOf: (name) => (PAGE_FILE.test(name) && /(?:^|\/)(?:_|partials\/)/.test(name) ? 'partial' : 'published'),
    knowsItsPages: true,
    slugOf: ({ name }) => name.replace(PAGE_FILE, '').replace(/(?:^|\/)(?:index|page)$/, ''),
    sidebar: () => undefined,
    redirects,
    convert: convertPage,
    hasMath: false,
    hasEmoji: false,
    idRule: undefined,
    knownKeys: 'title description',
  }
}
