let stage: typeof import('./index.ts') | undefined

/** Loads this stage for the first text that needs it, which keeps it out of a chat's scripts. */
export async function loadLogic(): Promise<typeof import('./index.ts')> {
  stage ??= await import('./index.ts')
  return stage
}
