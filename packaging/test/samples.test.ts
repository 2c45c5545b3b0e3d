// Every ```ts and ```js block in README.md and docs/*.md is compiled against dist/, as a module of its own.
//
// A sample needs no marker. It may import any package that a workspace has installed, and may use, without
// declaring them, the names in fixtures/sample-names.d.ts: add one there when a sample needs it.
// The README's first sample and those of the pages in `RUN` are also run, and must print what the comments after
// their `console.log`s say.
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { transform } from 'esbuild'
import { afterAll, expect, test } from 'vitest'
import {
  cleanUp,
  deadAddress,
  launch,
  ROOT,
  temporaryFolder,
} from '../../packages/cli/test/support/processes.ts'

afterAll(cleanUp)

const BLOCK = /^ *```(ts|typescript|js|javascript|mjs|cjs)\b.*\n([\s\S]*?)^ *```/gm
const read = (path) => readFileSync(join(ROOT, path), 'utf8')
const within = (folder) => readdirSync(join(ROOT, folder)).map((name) => join(folder, name))

function samplesIn(page, text = read(page)) {
  return [...text.matchAll(BLOCK)].map(({ 1: language, 2: code, index }) => {
    const line = text.slice(0, index).split('\n').length
    const extension = language.startsWith('t') ? 'mts' : /\brequire\(/.test(code) ? 'cjs' : 'mjs'
    // With these empty lines, an error gives its line in the page.
    // A sample that begins with its file's name may be imported by the others on its page.
    const named = /^\/\/ ([\w./-]+\.mjs)\n/.exec(code)?.[1]
    const prefix = page.replace('/', '-')
    return {
      file: named ? `${prefix}/${named}` : `${prefix}-${line}.${extension}`,
      code: '\n'.repeat(line) + code,
    }
  })
}

/** A folder with the samples, in which `covey` and the packages that they import resolve. */
function project(samples) {
  const folder = temporaryFolder()
  for (const { file, code } of samples) {
    mkdirSync(dirname(join(folder, file)), { recursive: true })
    writeFileSync(join(folder, file), code)
  }
  cpSync(join(import.meta.dirname, 'fixtures/sample-names.d.ts'), join(folder, 'names.d.mts'))
  const imports = samples.flatMap(({ code }) => [
    ...code.matchAll(/(?:from |require\()'((?:@[\w-]+\/)?\w[\w.-]*)/g),
  ])
  const names = new Set(
    ['node', 'express', ...imports.map(([, name]) => name)].flatMap((name) => [name, `@types/${name}`]),
  )
  const homes = ['.', 'examples', ...within('packages')].map((home) => join(ROOT, home, 'node_modules'))
  for (const name of names.add('covey')) {
    const target = name === 'covey' ? ROOT : homes.map((home) => join(home, name)).find(existsSync)
    const link = join(folder, 'node_modules', name)
    mkdirSync(dirname(link), { recursive: true })
    if (target) symlinkSync(target, link)
  }
  return folder
}

async function compileErrors(samples) {
  const folder = project(samples)
  const compilerOptions = {
    ...{ module: 'nodenext', target: 'esnext', moduleDetection: 'force', types: ['node'], noEmit: true },
    ...{
      strict: true,
      noImplicitAny: false,
      noImplicitThis: false,
      allowJs: true,
      checkJs: true,
      skipLibCheck: true,
    },
  }
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions }))
  const { stdout, stderr } = await launch(join(ROOT, 'node_modules/.bin/tsc'), [], { cwd: folder }).ended
  return (stdout + stderr).split('\n').filter((line) => /^\S/.test(line))
}

function promisedBy(code) {
  return [...code.matchAll(/console\.log\(.*\/\/ (.*)/g)].map(([, output]) => `${output}\n`).join('')
}

test('the samples compile, and wrong ones would not', async () => {
  const pages = ['README.md', ...within('docs').filter((page) => page.endsWith('.md'))]
  const samples = pages.flatMap((page) => samplesIn(page))
  expect(samples.length).toBeGreaterThan(30)
  const wrong = "```js\nawait createNode({ prot: 1 })\n```\n```ts\nawait users.fetsh('42')\n```\n"
  expect(await compileErrors([...samples, ...samplesIn('wrong.md', wrong)])).toEqual([
    expect.stringMatching(/^wrong.md-1.mjs\(2,.*prot/),
    expect.stringMatching(/^wrong.md-4.mts\(5,.*fetsh/),
  ])
})

test("the README's first sample prints what it says", async () => {
  let [{ code }] = samplesIn('README.md')
  for (const port of new Set(code.match(/\b74\d\d\b/g)))
    code = code.replaceAll(port, (await deadAddress()).split(':')[1])
  const cwd = project([{ file: 'first.mjs', code }])
  const result = await launch(process.execPath, ['first.mjs'], { cwd }).ended
  expect(result).toEqual({ code: 0, stdout: promisedBy(code), stderr: '' })
})

const NAMES = `
import { createNode as startNode } from 'covey'
import startApp from 'express'
Object.assign(globalThis, { node: await startNode({ port: 0 }), app: startApp(), secret: 's'.repeat(32) })`

const RUN = ['integrations', 'operations', 'socket-io', 'topics', 'tracing', 'yjs'].flatMap((page) =>
  samplesIn(`docs/${page}.md`),
)

test.for(RUN)('$file prints what it says', async ({ code }) => {
  const program = await transform(`${NAMES}\n${code}\nawait node.close()`, { loader: 'ts' })
  const cwd = project([{ file: 'sample.mjs', code: program.code.replaceAll(/from "(.*)"/g, "from '$1'") }])
  const result = await launch(process.execPath, ['sample.mjs'], { cwd }).ended
  expect(result).toEqual({ code: 0, stdout: promisedBy(code), stderr: '' })
})
