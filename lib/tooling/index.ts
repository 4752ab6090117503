// All that the commands and the language server may use of the library. None of it is public API.

// A config at work on a project's files
export { createPipeline, findPipeline, type Pipeline } from '../pipeline/create-pipeline.ts'
export { Outline, type TagPair } from '../pipeline/outline.ts'
// How things are spelled
export { readFragment } from '../shared/addresses/fragment.ts'
export { percentDecoded } from '../shared/addresses/percent-decoded.ts'
// What a config registers
export * from '../shared/config/describe.ts'
export { camelCase, isReserved, propName } from '../shared/config/registry.ts'
// Diagnostics
export { type Diagnostic, isError, type Range } from '../shared/diagnostics/diagnostic.ts'
export { formatAll, formatDiagnostic } from '../shared/diagnostics/format.ts'
// What is in a text
export { Lines } from '../shared/diagnostics/lines.ts'
export { endOf, toDiagnostics } from '../shared/diagnostics/locate.ts'
export { clip, closest, didYouMean, list, sentence } from '../shared/diagnostics/phrasing.ts'
export { DOCUMENT_START, Halt, Report, rangeOf, reasonOf } from '../shared/diagnostics/report.ts'
export { BARE_NAMES, NAMES_WITH_ARGUMENT } from '../shared/directives.ts'
export { infoWords } from '../shared/tree/code.ts'
export { isParent, type Node, walk } from '../shared/tree/nodes.ts'
export { type Tag, tagLabel } from '../shared/tree/span.ts'
export { decodeBytes } from '../stages/1-decode/encoding.ts'
export type { FrontmatterBlock } from '../stages/1-decode/frontmatter/block.ts'
export { ENDS_PARAGRAPH, VOID } from '../stages/4-convert/placement/elements.ts'
export { fileNamedBy } from '../stages/transform/code-files.ts'
export { ownIdOf } from '../stages/transform/heading-ids.ts'
export { tagNameForJsx } from '../stages/validate/foreign/rules.ts'
export { withoutRepeats } from '../subpaths/content/check.ts'
export { excerptOf, regionsIn } from '../subpaths/content/code/excerpts.ts'
export { Folder, MARKDOWN_FILE } from '../subpaths/content/folder.ts'
export { FOLDER_PAGES } from '../subpaths/content/tree.ts'
export { decodeFile } from './decode-file.ts'
export { type HalfTag, halfTagAt } from './half-tag.ts'
export { Project } from './project.ts'
export { variableNamesAt } from './variables.ts'
