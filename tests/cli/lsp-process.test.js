import { afterEach, expect, test, vi } from 'vitest'
import { poll } from '../../cli/lsp/poll.ts'
import { PROJECT, soon, startEditor } from '../support/editor.js'
import { writeFolder } from '../support/folders.js'

const root = '.scratch/lsp-process'
afterEach(() => vi.useRealTimers())

test('an address that has no path here gets no answer, and the server lives on', async () => {
  const editor = await startEditor(writeFolder(root, PROJECT))
  for (const uri of ['file://server/share/a.md', 'file:///a%2Fb.md', 'file:///a%00/b.md'])
    expect(await editor.type('a', uri).ask('hover')).toBeNull()
  expect(await editor.type('<x-nope />').diagnostics()).toHaveLength(1)
  await editor.stop()
})

test.skipIf(process.platform === 'win32')('SIGTERM also ends a config that hangs', async () => {
  const hanging = "import { writeSync } from 'node:fs'\nwriteSync(1, 'pid ' + process.pid)\nfor (;;);"
  const editor = await startEditor(writeFolder(root, { 'components/registry.ts': hanging }))
  editor.type('a', 'content/a.md')
  const pid = await soon(() => Number(/pid (\d+)/.exec(editor.logs.join())[1]))
  editor.child.kill('SIGTERM')
  await soon(() => expect(() => process.kill(pid, 0)).toThrow('ESRCH'))
})

test('a look that takes long is repeated seldom, unless someone is at work', () => {
  vi.useFakeTimers()
  let lookingTime = 0
  const now = performance.now.bind(performance)
  vi.spyOn(performance, 'now').mockImplementation(() => now() + lookingTime)
  const look = vi.fn(() => (lookingTime += 100))
  const { hurry } = poll(look)
  vi.advanceTimersByTime(11_000)
  expect(look).toHaveBeenCalledTimes(3)
  hurry()
  vi.advanceTimersByTime(400)
  expect(look).toHaveBeenCalledTimes(4)
})
