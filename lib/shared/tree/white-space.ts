/** The text without the white space at its end that Markdown and HTML ignore. A no-break space stays. */
export function trimEnd(text: string): string {
  let end = text.length
  while (end && ' \t\n'.includes(text.charAt(end - 1))) end--
  return text.slice(0, end)
}
