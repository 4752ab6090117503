import { readdirSync, readFileSync } from 'node:fs'

/** The licence of each package that esbuild put into a bundle. @type {(metafile: import('esbuild').Metafile) => string} */
export function licencesOf({ inputs }) {
  const bundled = new Set(
    Object.keys(inputs).flatMap((input) => /.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(input) ?? []),
  )
  const notices = [...bundled].sort().map((folder) => {
    const { name, version, license } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'))
    const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry))
    return `${name} ${version}\n\n${file ? readFileSync(`${folder}/${file}`, 'utf8') : license}`
  })
  return notices.join('\n\n')
}
