-- Works in the example's service.bal as a user would, and reports what Neovim shows.
local report = {}

local function await(what, find)
  local found
  assert(vim.wait(45000, function()
    found = find()
    return found ~= nil and found ~= false
  end, 20), "Gave up waiting for " .. what)
  return found
end

local function await_problem()
  local found = await("a diagnostic", function() return vim.diagnostic.get(0)[1] end)
  local text = vim.fn.getline(found.lnum + 1):sub(found.col + 1, found.end_col)
  return { code = found.code or found.user_data.lsp.code, text = text }
end

local function await_no_problem()
  await("the diagnostics to go", function() return #vim.diagnostic.get(0) == 0 end)
end

local function work()
  vim.cmd("edit service.bal")
  vim.cmd([[%s/LoanRequest request/@display {label: "😀"} string s, Loan request/]])
  report.mistake = await_problem()
  vim.cmd([[%s/@display {label: "😀"} string s, Loan request/LoanRequest request/]])
  await_no_problem()

  vim.fn.rename("types.bal", "types.txt")
  report.afterRename = await_problem()
  vim.fn.rename("types.txt", "types.bal")
  await_no_problem()

  vim.cmd("BalgqlExport")
  await("the export", function() return vim.fn.filereadable("schema_library.graphql") == 1 end)

  vim.fn.search([[get \zsloans]])
  vim.lsp.buf.hover()
  local window = await("a hover", function() return vim.api.nvim_list_wins()[2] end)
  report.hover = table.concat(vim.api.nvim_buf_get_lines(vim.api.nvim_win_get_buf(window), 0, -1, true), "\n")
end

vim.schedule(function()
  local succeeded, fault = pcall(work)
  if not succeeded then io.stderr:write(fault) end
  vim.fn.writefile({ vim.json.encode(report) }, vim.env.REPORT)
  vim.cmd(succeeded and "qall!" or "cquit")
end)
