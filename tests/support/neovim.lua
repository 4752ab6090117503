-- Types in a real buffer, and prints what Neovim's own client made of the server's answers.
local WAIT = 60000
local seen = {}

local function await(what, condition)
  assert(vim.wait(WAIT, condition, 20), 'Gave up waiting for ' .. what)
end

local function ask(method, row, column)
  vim.api.nvim_win_set_cursor(0, { row, column })
  local params = vim.lsp.util.make_position_params(0, 'utf-16')
  params.range = { start = params.position, ['end'] = params.position }
  params.context = { diagnostics = {} }
  local _, answer = next(vim.lsp.buf_request_sync(0, 'textDocument/' .. method, params, WAIT))
  return answer.result
end

local ok, failure = pcall(function()
  vim.cmd('edit posts/new.md')
  vim.cmd('normal! i🌊 <x-note tone="wran">a</x-note>')
  await('a diagnostic', function() return #vim.diagnostic.get(0) > 0 end)
  local mistake = vim.diagnostic.get(0)[1]
  seen.mistake = { mistake.code or mistake.user_data.lsp.code, mistake.lnum, mistake.col, mistake.end_col }

  vim.lsp.util.apply_workspace_edit(ask('codeAction', 1, 20)[1].edit, 'utf-16')
  await('the diagnostic to go', function() return #vim.diagnostic.get(0) == 0 end)
  seen.mended = vim.api.nvim_get_current_line()
  seen.completed = vim.tbl_map(function(item) return item.label end, ask('completion', 1, 19))
  seen.hover = ask('hover', 1, 8).contents.value

  vim.cmd('normal! o[a](tides.md#in-winter)')
  vim.o.hidden = true
  vim.lsp.buf.definition()
  await('the linked post', function() return vim.fn.expand('%:t') == 'tides.md' end)
  seen.went = { vim.fn.expand('%:t'), vim.fn.line('.') }
end)

io.stdout:write(vim.json.encode(ok and seen or { failure = failure }))
vim.cmd('qall!')
