import { copyOf } from '../../shared/cache/copy.ts'

type Values = Record<string, unknown>

/** A plugin's `file.data`. It starts with the front matter, under the names that vfile-matter, Astro and others gave it. */
export class FileData {
  readonly values: Values
  /** The plugins' own copy of the front matter, so that none can change the page's. */
  readonly #frontmatter: Values
  readonly #atStart: Values
  readonly #astro: Values

  constructor(frontmatter: unknown) {
    this.#frontmatter = copyOf({ ...Object(frontmatter) })
    this.#atStart = { ...this.#frontmatter }
    this.#astro = { frontmatter: this.#frontmatter }
    this.values = { matter: this.#frontmatter, frontmatter: this.#frontmatter, astro: this.#astro }
  }

  /** What the plugins put in `data`. Of the front matter, that is the keys which they added or changed. */
  metaIn(data: Values): Values {
    const changes = Object.entries(this.#frontmatter).filter(([key, value]) => !Object.is(value, this.#atStart[key]))
    const entries = Object.entries(data).flatMap(([key, value]) => {
      if (value !== this.#frontmatter && value !== this.#astro) return [[key, value]]
      const own = value === this.#astro ? this.metaIn(this.#astro) : Object.fromEntries(changes)
      return Object.keys(own).length ? [[key, own]] : []
    })
    return Object.fromEntries(entries)
  }
}
