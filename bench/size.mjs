// npm run bench:size [-- FOLDER]: one document of 1 MB against one of 100 kB.
import { figure, inOwnProcess, printHardware, printRow } from './measure.mjs'
import { folderArgument } from './sets.mjs'

printHardware()
printRow(['Document', '100 kB, ms', '1 MB, ms', 'Ratio', 'Peak memory at 1 MB, MB'], true)
for (const folder of [folderArgument(), '']) {
  const { name, small, large, megabytes } = inOwnProcess('size-run.mjs', [folder])
  printRow([name, figure(small), figure(large), `${figure(large / small, 1)}×`, figure(megabytes)])
}
