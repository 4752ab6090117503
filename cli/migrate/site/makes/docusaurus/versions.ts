import path from 'node:path'
import { asBase } from '../../about.ts'
import { isFile, isFolder, shown } from '../../files.ts'
import type { Leftovers } from '../../leftovers.ts'
import { readData } from '../../settings/read-data.ts'
import type { Settings } from '../../settings/settings.ts'

export interface Version {
  root: string
  /** The file of its sidebars. */
  sidebars: string | undefined
  /** What its routes have after the docs' own base. */
  base: string
}

/** The version that readers get by default. `current` is the docs as they are being written. */
export function servedVersion(
  docs: Settings,
  home: string,
  current: Omit<Version, 'base'>,
  leftovers: Leftovers,
): Version {
  const list = path.join(home, 'versions.json')
  const cut = isFile(list) && !docs.boolean('disableVersioning') ? [readData(list)].flat().map(String) : []
  const all = [...cut, ...(docs.boolean('includeCurrentVersion') === false ? [] : ['current'])]
  const only = docs.strings('onlyIncludeVersions')
  const published = all.filter((name) => !only || only.includes(name))
  const name = docs.string('lastVersion') ?? published[0] ?? 'current'
  for (const other of published) if (other !== name) leftovers.add('leftOut', `The version ${other} of the docs`)
  const base = asBase(docs.section('versions').section(name).string('path'))
  if (name === 'current') return { ...current, base }

  const root = path.join(home, 'versioned_docs', `version-${name}`)
  const sidebars = path.join(home, 'versioned_sidebars', `version-${name}-sidebars.json`)
  if (!isFolder(root))
    leftovers.add(
      'setting',
      `The version ${name} has no folder ${shown(root)}, so ${shown(current.root)} is taken for it`,
    )
  return { root: isFolder(root) ? root : current.root, sidebars: isFile(sidebars) ? sidebars : current.sidebars, base }
}
