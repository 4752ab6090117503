import type { Sanitizer } from './sanitizer.ts'

/** What a config keeps of the HTML that an author writes. */
export interface KeptHtml {
  /** `tag` is the whole tag as typed, where it is known. */
  hasElement(name: string, tag: string): boolean
  hasAddress(address: string): boolean
  /** The same for a template, whose HTML is never escaped or stripped. */
  inTemplates?: KeptHtml
}

/** `type="checkbox"`, the one kind of input that the sanitiser keeps. */
const CHECKBOX = /\stype=["']checkbox["']/i

export function keptHtml(mode: 'sanitize' | 'allow' | 'escape' | 'strip', sanitizer: Sanitizer): KeptHtml {
  if (mode === 'allow') return { hasElement: (name) => name !== 'template', hasAddress: () => true }
  const sanitized: KeptHtml = {
    hasElement: (name, tag) => !!sanitizer.element(name, CHECKBOX.test(tag) ? { type: 'checkbox' } : {}),
    hasAddress: (address) => sanitizer.allowsAddress('href', address),
  }
  return mode === 'sanitize' ? sanitized : { ...sanitized, hasElement: () => false, inTemplates: sanitized }
}
