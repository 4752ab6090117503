/**
 * Posts are read from disk, which the dev server cannot see. Naming the files makes it reload the open page when one
 * is saved or added. The function is never called, and in a build it names nothing, so no draft is copied.
 */
export function watched(name: string): URL | undefined {
  return process.env.NODE_ENV === 'development' ? new URL(`../../content/${name}`, import.meta.url) : undefined
}
