import { type CodeAction, CodeActionKind, type Range as Place } from 'vscode-languageserver/node'
import type { Diagnostic } from '../../../lib/shared/diagnostics/diagnostic.ts'
import { isOwn, shown } from '../diagnostics.ts'
import type { Page } from '../page.ts'
import type { Finding, Fix } from './fix.ts'
import { asText, ourSpelling } from './foreign.ts'
import { meant } from './meant.ts'

/** Each fix costs a check. */
const MOST_FINDINGS = 8

/** A fix is offered only where a check of the fixed text shows that the mistake is gone. */
export async function fixes(page: Page, { range }: { range: Place }): Promise<CodeAction[]> {
  const [from, to] = [page.offsetAt(range.start), page.offsetAt(range.end)]
  const all = await findingsIn(page)
  const actions: CodeAction[] = []
  for (const finding of all.filter(({ start, end }) => start <= to && from <= end).slice(0, MOST_FINDINGS)) {
    const alike = (findings: Finding[]): number => findings.filter(({ message }) => message === finding.message).length
    const kinds = finding.code === 'foreign-syntax' ? [ourSpelling, asText] : [meant]
    for (const guess of kinds) {
      const fix = await firstThat(
        await guess(finding, page),
        async ({ edits }) => alike(await findingsIn(page.edited(edits))) < alike(all),
      )
      if (!fix) continue
      actions.push({
        title: fix.title,
        kind: CodeActionKind.QuickFix,
        isPreferred: guess !== asText,
        diagnostics: [shown(finding.diagnostic)],
        edit: { changes: { [page.uri]: fix.edits.map((edit) => page.textEdit(edit)) } },
      })
    }
  }
  return actions
}

async function findingsIn(page: Page): Promise<Finding[]> {
  const toFinding = (diagnostic: Diagnostic): Finding => {
    const { start, end } = shown(diagnostic).range
    return { ...diagnostic, diagnostic, start: page.offsetAt(start), end: page.offsetAt(end) }
  }
  return (await page.project.check(page.file, page.text)).filter((found) => isOwn(found, page)).map(toFinding)
}

async function firstThat(guesses: Fix[], works: (fix: Fix) => Promise<boolean>): Promise<Fix | undefined> {
  for (const fix of guesses) if (await works(fix)) return fix
  return undefined
}
