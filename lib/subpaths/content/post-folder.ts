import type { Pipeline } from '../../pipeline/create-pipeline.ts'
import type { PipelineOptions } from '../../pipeline/options.ts'
import type { PartialFiles } from '../../stages/logic/partials.ts'
import type { Folder } from './folder.ts'
import type { FolderIndex } from './folder-index.ts'
import type { CollectionOptions } from './types.ts'

/** What the readers of a collection's files need of it. `Posts` is one, and says what each member means. */
export interface PostFolder {
  readonly folder: Folder
  readonly pipeline: Pipeline
  readonly options: CollectionOptions<unknown>
  readonly partialsPrefix: string | undefined
  readonly latest: FolderIndex | undefined
  look(): Promise<FolderIndex>
  related(): PostFolder[]
  isPartial(name: string): boolean
  optionsFor(file: string, partials: PartialFiles): PipelineOptions
}
