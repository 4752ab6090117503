import picomatch from 'picomatch'

/** Tells whether a path, or a folder above it, matches one of the globs. */
export function matcherOf(globs: string[]): (name: string) => boolean {
  const bare = globs.map((glob) => glob.replace(/^\.\/|\/$/g, '')).filter(Boolean)
  const matches = picomatch(
    bare.flatMap((glob) => [glob, `${glob}/**`]),
    { dot: true },
  )
  return (name) => matches(name)
}
