// A mask takes an echo's place while a parser reads the text around it. It is as long as the echo, so positions hold,
// and is made of characters that Unicode keeps for such use and that no parser gives a meaning.

export const MASK_START = '\ufdd0'
/** A mask: its start, its index in two private-use characters, and its padding. */
export const MASK = /\ufdd0([\ue000-\uefff]{2})\ufdd1*/g
const FIRST = 0xe000
const BASE = 0x1000

/** The mask for the echo with this index. `length` is at least three. */
export function mask(index: number, length: number): string {
  return (MASK_START + String.fromCharCode(FIRST + Math.floor(index / BASE), FIRST + (index % BASE))).padEnd(
    length,
    '\ufdd1',
  )
}

/** The index that the two characters after a mask's start stand for. */
export function indexOfMask(digits: string): number {
  return (digits.charCodeAt(0) - FIRST) * BASE + digits.charCodeAt(1) - FIRST
}

/** Replaces each mask for which `textFor` has a text. */
export function replaceMasks(text: string, textFor: (index: number) => string | undefined): string {
  return text.includes(MASK_START) ? text.replace(MASK, (whole, digits) => textFor(indexOfMask(digits)) ?? whole) : text
}
