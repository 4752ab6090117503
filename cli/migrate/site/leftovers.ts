/** Why something did not come over, in the order in which a person should look at them. */
export const CAUSES = {
  person: 'Places that need a person',
  error: 'Other errors',
  hidden: 'Pages that are hidden until you have looked',
  code: 'Settings that only running their code could tell',
  sidebar: 'Entries that are missing from the sidebar',
  address: 'Addresses that changed',
  component: 'Components that have a placeholder',
  link: 'Links and images that lead nowhere',
  leftOut: 'Parts of the site that are left out',
  plugin: 'Plugins, hooks and extensions that are not run',
  setting: 'Settings that are not carried over',
  key: 'Keys of front matter that have no effect here',
  reference: 'References to generated pages, now plain text',
  annotation: 'Notes in code that show as typed',
  style: 'HTML that the old theme styled',
  loss: 'Other small losses',
}

export type Cause = keyof typeof CAUSES

/** All that a migration did not carry over. */
export class Leftovers {
  readonly #texts = new Map<Cause, Set<string>>()

  add(cause: Cause, text: string): void {
    this.#texts.set(cause, (this.#texts.get(cause) ?? new Set<string>()).add(text))
  }

  /** The causes that have any, each with its title. */
  groups(): { title: string; texts: string[] }[] {
    return Object.entries(CAUSES)
      .map(([cause, title]) => ({ title, texts: [...(this.#texts.get(cause as Cause) ?? [])] }))
      .filter(({ texts }) => texts.length)
  }
}
