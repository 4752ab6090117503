import { list } from '../lib/tooling/index.ts'
import { MAKE_NAMES } from './migrate/site/make-names.ts'

/** Wrong use, a config that will not load, or no file to work on: exit status 2. */
export class UsageError extends Error {}

export const HELP = `mdwc checks and renders Markdown with components.

Usage
  mdwc create blog|docs|chat FOLDER      Write a new Next app
  mdwc check [files, folders or globs]   Print every diagnostic. Default: content/
  mdwc render FILE                       Print the HTML. "-" reads standard input
  mdwc components                        List the tags, with their props and slots
  mdwc migrate <files or folders>        Convert MDX. By default it only prints the plan
  mdwc migrate FOLDER --from MAKE        Convert a documentation site
  mdwc lsp --stdio [folders]             Run the language server, for an editor

Options
  --config FILE     The module that default-exports createMarkdown(…)
                    Default: components/registry.ts
  --format FORMAT   For check: text, json or github
                    For components: text, or json with each schema as JSON Schema
                    For migrate: text or json
  --data FILE       For check and render: JSON for {{ $path }} and :prop="$path"
  --watch           For check: run again whenever a file or the config changes
  --strict          For check: fail on warnings too
  --write           For migrate: put a .md file beside each source
  --from MAKE       For migrate: ${list([...MAKE_NAMES], 'or')}
  --app FOLDER      For migrate: write the site there, as a Next app that builds
  --out FOLDER      For migrate: write only its converted files there
  --registry FILE   For migrate: write a starter config there
  -h, --help
  -v, --version

Exit status
  0  No errors, though there may be warnings
  1  Errors in the Markdown, or warnings under --strict
  2  Wrong use, a config that will not load, or no file matched`
