// What only a config with `logic` needs. The pipeline gets it from `loadLogic`.

export { expand } from './expand.ts'
export { layOut } from './lay-out.ts'
export { checkEveryBranch } from './other-branches.ts'
export { pairDirectives } from './program.ts'
export { hasDirectives, readProgram } from './read-program.ts'
