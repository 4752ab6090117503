// The label that the reader last chose in each group of tabs.

const KEY_PREFIX = 'mdwc-tabs:'
const choices = new EventTarget()

export function chooseInGroup(group: string, label: string): void {
  choices.dispatchEvent(new CustomEvent(group, { detail: label }))
  try {
    localStorage.setItem(KEY_PREFIX + group, label)
  } catch {
    // Storage is blocked, so the choice lasts for this page alone.
  }
}

/** Calls back with the label that was stored, if any, and with each later choice. Returns how to stop. */
export function followGroup(group: string, onChoice: (label: string) => void): () => void {
  try {
    const stored = localStorage.getItem(KEY_PREFIX + group)
    if (stored !== null) onChoice(stored)
  } catch {
    // Storage is blocked, so nothing was stored.
  }
  const listener = (event: Event): void => onChoice((event as CustomEvent<string>).detail)
  choices.addEventListener(group, listener)
  return () => choices.removeEventListener(group, listener)
}
