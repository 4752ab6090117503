// The parsers of front matter. They are large, so a render loads this module only for a text that may have some.

export { readTomlOrJson } from './toml-and-json.ts'
export { readYaml } from './yaml.ts'
