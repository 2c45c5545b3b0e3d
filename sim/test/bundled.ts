import { randomUUID } from 'node:crypto'
import { rmSync } from 'node:fs'
import { createRequire } from 'node:module'
import { fileURLToPath } from 'node:url'
import { buildSync } from 'esbuild'

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url))
// Test files run side by side, and each builds its own.
const outfile = path(`../dist/simulator-${randomUUID()}.cjs`)
const contents = ['planted-bugs', 'scenario/run', 'scenario/scale']
  .map((name) => `export * from './${name}.ts'`)
  .join('\n')

// The test runner makes every import a getter, and the simulator half as fast.
buildSync({
  stdin: { contents, resolveDir: path('../src') },
  bundle: true,
  platform: 'node',
  target: 'node20',
  outfile,
})

export const { PLANTED_BUGS, simulate, simulateScale } = createRequire(import.meta.url)(outfile)
rmSync(outfile)
