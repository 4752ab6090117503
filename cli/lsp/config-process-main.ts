// The program that a `ConfigProcess` runs: it loads one config, and answers with it.
import path from 'node:path'
import { createMessageConnection, IPCMessageReader, IPCMessageWriter } from 'vscode-languageserver/node'
import { Project, reasonOf } from '../../lib/tooling/index.ts'
import { loadConfig } from '../load-config.ts'
import type { LoadResult, ProjectLocation } from './config-process.ts'
import { isContent } from './content.ts'
import { FEATURES, type Feature, type Question } from './features.ts'
import { OpenDocument } from './open-document.ts'
import { poll, stampOf } from './poll.ts'

const connection = createMessageConnection(new IPCMessageReader(process), new IPCMessageWriter(process))
process.on('disconnect', () => process.exit())
process.on('unhandledRejection', console.error)

connection.onRequest('load', async (location: ProjectLocation): Promise<LoadResult> => {
  const inputs = new Set<string>()
  try {
    answerWith(new Project(await loadConfig(location.config, inputs)), location)
    return { inputs: [...inputs] }
  } catch (error) {
    return { inputs: [...inputs], loadError: reasonOf(error) }
  }
})
connection.listen()

function answerWith(first: Project, { root, folders: named }: ProjectLocation): void {
  const { pipeline, collections } = first
  const collectionFolders = collections.map(({ posts }) => posts.folder)
  const folders = named.length ? named : collectionFolders.map((folder) => folder.root)
  const look = (): string =>
    first
      .inputs()
      .map((file) => file + stampOf(file))
      .join()
  let project = first
  let seen = look()
  const folderPoll = poll(() => {
    const now = look()
    if (now === seen) return
    project = new Project(pipeline)
    seen = now
    void connection.sendNotification('changed')
  })
  connection.onRequest('ask', async ({ feature, file, uri, text, params }: Question<Feature>): Promise<unknown> => {
    // The working folder has its links resolved, and an editor's path may not.
    const own = path.relative(root, file)
    if (!isContent(own, '.', folders)) return null
    folderPoll.hurry()
    // A keystroke is checked against the folder as it was last seen. What is asked for seldom gets a new look.
    const view = feature === 'diagnostics' ? project : new Project(pipeline)
    return FEATURES[feature](new OpenDocument(view, own, uri, text), params as never)
  })
}
