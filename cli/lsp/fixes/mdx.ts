import { isError } from '../../../lib/tooling/index.ts'

/** A piece of MDX as `mdwc migrate` converts it, or nothing where it needs a person. */
export async function fromMdx(source: string, file: string): Promise<string | undefined> {
  const { convertFile } = await import('../../migrate/file.ts')
  const { Usage } = await import('../../migrate/usage.ts')
  const { text, diagnose } = await convertFile(file, new TextEncoder().encode(source), new Usage(), () => undefined)
  return (await diagnose()).some(isError) ? undefined : text
}
