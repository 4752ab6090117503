import { spawnSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import path from 'node:path'
import { expect, test } from 'vitest'
import { BIN, PROJECT } from '../support/editor.js'
import { run, writeFolder } from '../support/folders.js'

const hasNeovim = spawnSync('nvim', ['--version'], { timeout: 30_000 }).status === 0

test.runIf(hasNeovim || process.env.NEEDS_NEOVIM)('Neovim, set up as the docs say, shows and mends a mistake', () => {
  const [, setUp] = /```lua.*?\n(.*?)```/s.exec(readFileSync('docs/editors.md', 'utf8'))
  const cwd = writeFolder('.scratch/neovim', {
    ...PROJECT,
    'init.lua': setUp,
    'package.json': '{}',
    'node_modules/.bin/.keep': '',
  })
  run(`ln -s "${BIN}" node_modules/.bin/mdwc && ln -s "${path.resolve('.')}" node_modules/markdown-with-components`, {
    cwd,
  })
  const home = path.resolve(cwd, '.home')
  const { output } = run(`nvim --headless -n -i NONE -u init.lua -S "${path.resolve('tests/support/neovim.lua')}"`, {
    cwd,
    env: { XDG_CACHE_HOME: home, XDG_STATE_HOME: home, XDG_DATA_HOME: home, XDG_CONFIG_HOME: home },
  })
  expect(JSON.parse(/\{.*\}/s.exec(output)?.[0] ?? JSON.stringify(output))).toEqual({
    mistake: ['invalid-prop', 0, 13, 24],
    mended: '🌊 <x-note tone="warn">a</x-note>',
    completed: ['calm', 'warn'],
    hover: expect.stringContaining('An aside.'),
    went: ['tides.md', 6],
  })
})
