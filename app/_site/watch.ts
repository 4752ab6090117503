/**
 * Posts are read from disk, which the dev server cannot see. Naming the files here makes it reload the open page
 * when one is saved or added.
 */
export function watchContent(): unknown {
  return (
    process.env.NODE_ENV === 'development' &&
    import.meta.glob(['../../content/**/*', '../../docs/**/*'], { query: '?watch', eager: true })
  )
}
