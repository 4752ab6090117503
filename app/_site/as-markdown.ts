/** Text on one line, with no meaning in Markdown. */
export function asMarkdown(text: string): string {
  return text.replace(/\s+/g, ' ').replace(/[\\`*_~[\]<&]/g, '\\$&')
}
