import type { Range as Place, Position, TextEdit } from 'vscode-languageserver/node'
import { Lines, Outline, type Project, type Range } from '../../lib/tooling/index.ts'

export interface Edit extends Range {
  text: string
}

/** A document as it is in the editor. Offsets are those of the library, whose only line ending is `\n`. */
export class OpenDocument {
  readonly project: Project
  /** From the working folder. */
  readonly file: string
  readonly uri: string
  readonly text: string
  readonly lines: Lines
  #outline: Outline | undefined

  constructor(project: Project, file: string, uri: string, text: string) {
    this.project = project
    this.file = file
    this.uri = uri
    this.text = text.replace(/^\ufeff/, '').replace(/\r\n?/g, '\n')
    this.lines = new Lines(this.text)
  }

  get outline(): Outline {
    this.#outline ??= new Outline(this.lines, this.project.pipeline)
    return this.#outline
  }

  offsetAt({ line, character }: Position): number {
    return Math.min(this.lines.startOf(line + 1) + character, this.lines.endOf(line + 1))
  }

  positionAt(offset: number): Position {
    const { line, column } = this.lines.pointAt(offset)
    return { line: line - 1, character: column - 1 }
  }

  placeOf({ start, end }: Range): Place {
    return { start: this.positionAt(start), end: this.positionAt(end) }
  }

  slice({ start, end }: Range): string {
    return this.text.slice(start, end)
  }

  textEdit(edit: Edit): TextEdit {
    return { range: this.placeOf(edit), newText: edit.text }
  }

  edited(edits: Edit[]): OpenDocument {
    const text = edits
      .toSorted((a, b) => b.start - a.start)
      .reduce((whole, { start, end, text }) => whole.slice(0, start) + text + whole.slice(end), this.text)
    return new OpenDocument(this.project, this.file, this.uri, text)
  }
}

/** A cursor at either end counts. */
export function holds({ start, end }: Range, offset: number): boolean {
  return start <= offset && offset <= end
}
