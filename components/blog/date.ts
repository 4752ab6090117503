import { site } from '../../site.config.mjs'

const MONTHS = 'january february march april may june july august september october november december'.split(' ')
const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? /
const TIME =
  /(?:t|,? (?:at )?)\d{1,2}:\d\d(?::\d\d(?:\.\d+)?)?(?: ?[ap]m)?(?: ?(?:z|utc|gmt)? ?(?:[+-]\d\d?(?::?\d\d)?)?)$/

/**
 * The calendar day that an author wrote, as `2026-03-04`. A time and a zone are ignored, so that no zone can shift it.
 * Where the text is no date, or could be two, the result says why.
 */
export function readDate(written: string): { day: string } | { problem: string } {
  const text = written.trim().toLowerCase().replace(/\s+/g, ' ').replace(WEEKDAY, '').replace(TIME, '')
  const parts =
    /^(\d{4})(\d\d)(\d\d)$/.exec(text)?.slice(1) ??
    text
      .replace(/(?<=\d)(?:st|nd|rd|th)\b(?: of)?/, '')
      .split(/[ ,./年月日-]+/)
      .filter(Boolean)
  const [a = '', b = '', c = ''] = parts
  const isYear = (part: string): boolean => /^\d{4}$/.test(part)
  function possibleDays(): (string | undefined)[] {
    if (parts.length !== 3) return []
    if (isYear(a)) return [toDay(a, b, c)]
    return isYear(c) ? [toDay(c, b, a), toDay(c, a, b)] : []
  }
  const candidates = possibleDays()
  const [day, other] = new Set(candidates.filter((candidate) => candidate !== undefined))
  if (day && other)
    return { problem: `It is ambiguous: the day or the month could come first. Write ${day} or ${other}.` }
  return day
    ? { day }
    : { problem: 'Write a day of the calendar with a four-digit year, such as 2026-03-04 or 4 March 2026.' }
}

function toDay(year: string, month: string, day: string): string | undefined {
  const number = /^\d\d?$/.test(month)
    ? Number(month)
    : MONTHS.findIndex((name) => month.length > 2 && name.startsWith(month)) + 1
  const text = `${year}-${String(number).padStart(2, '0')}-${day.padStart(2, '0')}`
  const date = new Date(`${text}T00:00:00Z`)
  return !Number.isNaN(date.getTime()) && date.toISOString().startsWith(text) ? text : undefined
}

export function formatDate(day: string): string {
  return new Date(day).toLocaleDateString(site.language, { dateStyle: 'long', timeZone: 'UTC' })
}
