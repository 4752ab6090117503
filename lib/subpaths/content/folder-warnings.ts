import type { Diagnostic } from '../../shared/diagnostics/diagnostic.ts'
import type { Folder } from './folder.ts'

function warning(file: string, message: string): Diagnostic {
  return { code: 'unreadable-source', severity: 'warning', message, file, line: 1, column: 1 }
}

export function missingFolder(folder: Folder): Diagnostic {
  const shown = folder.fileOf('').replaceAll('\\', '/')
  return warning(
    folder.fileOf(''),
    `There is no folder at ${folder.root}, so there are no posts. If a deployment left it out, ` +
      `wrap next.config in withMarkdown(config, { folders: ['${shown}'] }), from markdown-with-components/next.`,
  )
}

export function refusedLink(file: string): Diagnostic {
  return warning(
    file,
    'This is a link that leads to no file in the folder, so it is not published. Move the file there.',
  )
}

export function emptyFile(file: string): Diagnostic {
  return warning(file, 'This file is empty, so it is not published. Give it its front matter, or delete it.')
}
