import { mustRun } from './folders.js'

export function setup() {
  mustRun('npm run build:lib')
}
