import { type CodeAction, CodeActionKind, type Range as Place } from 'vscode-languageserver/node'
import { cluesOf, type Diagnostic } from '../../../lib/tooling/index.ts'
import { isOwn, shown } from '../diagnostics.ts'
import type { OpenDocument } from '../open-document.ts'
import type { Finding, Fix } from './fix.ts'
import { asText, ourSpelling } from './foreign.ts'
import { fixTypo } from './typo.ts'

type Located = Finding & { diagnostic: Diagnostic }

/** Each fix costs a check. */
const MOST_FINDINGS = 8

/** The quick fixes in a range. Each is offered only if a check of the fixed text shows that the mistake is gone. */
export async function fixes(document: OpenDocument, { range }: { range: Place }): Promise<CodeAction[]> {
  const from = document.offsetAt(range.start)
  const to = document.offsetAt(range.end)
  const all = await findingsIn(document)
  const actions: CodeAction[] = []
  for (const finding of all.filter(({ start, end }) => start <= to && from <= end).slice(0, MOST_FINDINGS)) {
    const { diagnostic } = finding
    const alike = (findings: Located[]): number =>
      findings.filter((other) => other.diagnostic.message === diagnostic.message).length
    const kinds = diagnostic.code === 'foreign-syntax' ? [ourSpelling, asText] : [fixTypo]
    for (const guess of kinds) {
      const fix = await firstThat(
        await guess(finding, document),
        async ({ edits }) => alike(await findingsIn(document.edited(edits))) < alike(all),
      )
      if (!fix) continue
      actions.push({
        title: fix.title,
        kind: CodeActionKind.QuickFix,
        isPreferred: guess !== asText,
        diagnostics: [shown(diagnostic)],
        edit: { changes: { [document.uri]: fix.edits.map((edit) => document.textEdit(edit)) } },
      })
    }
  }
  return actions
}

async function findingsIn(document: OpenDocument): Promise<Located[]> {
  const toFinding = (diagnostic: Diagnostic): Located => {
    const { start, end } = shown(diagnostic).range
    return { ...cluesOf(diagnostic), diagnostic, start: document.offsetAt(start), end: document.offsetAt(end) }
  }
  return (await document.project.check(document.file, document.text))
    .filter((found) => isOwn(found, document))
    .map(toFinding)
}

async function firstThat(guesses: Fix[], works: (fix: Fix) => Promise<boolean>): Promise<Fix | undefined> {
  for (const fix of guesses) if (await works(fix)) return fix
  return undefined
}
