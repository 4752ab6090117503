export function watchAddress(id: string, start: number): string {
  return `https://www.youtube.com/watch?v=${id}${start ? `&t=${start}s` : ''}`
}
