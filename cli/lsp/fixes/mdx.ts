/** A piece of MDX as `mdwc migrate` converts it, or nothing where it needs a person. */
export async function fromMdx(source: string, file: string): Promise<string | undefined> {
  const [{ convertFile }, { Usage }] = await Promise.all([
    import('../../migrate/file.ts'),
    import('../../migrate/usage.ts'),
  ])
  const { text, diagnose } = convertFile(file, new TextEncoder().encode(source), new Usage(), () => undefined)
  return (await diagnose()).some(({ severity }) => severity === 'error') ? undefined : text
}
