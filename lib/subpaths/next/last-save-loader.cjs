// It is CommonJS, since the loader runner of Next 15 takes nothing else.

/**
 * @typedef {object} Loader
 * @property {string} [target]
 * @property {() => { folders: string[] }} getOptions
 * @property {(folder: string) => void} addContextDependency
 * @property {(error: null, code: string, map: unknown) => void} callback
 */

/**
 * Adds a line to a module, which differs each time that a file in the folders is saved, added or removed.
 * @this {Loader}
 * @param {string} source
 * @param {unknown} map
 */
module.exports = function lastSaveLoader(source, map) {
  // A change to a browser's bundle would take the state of its components.
  if (this.target === 'web') return this.callback(null, source, map)
  for (const folder of this.getOptions().folders) this.addContextDependency(folder)
  this.callback(null, `${source}\n;globalThis[Symbol.for('mdwc.lastSave')] = ${Date.now()}`, map)
}
