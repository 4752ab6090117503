// It is CommonJS, since the loader runner of Next 15 takes nothing else.

/**
 * Gives a module that differs each time that a file in the folders is saved, added or removed.
 * @this {{ target?: string, getOptions(): { folders: string[] }, addContextDependency(folder: string): void }}
 * @param {string} source
 */
module.exports = function lastSaveLoader(source) {
  // A change to a browser's bundle would take the state of its components.
  if (this.target === 'web') return source
  for (const folder of this.getOptions().folders) this.addContextDependency(folder)
  return `globalThis[Symbol.for('mdwc.lastSave')] = ${Date.now()}\nexport {}`
}
