// Follows the Dockerfile with no Docker: each stage is a folder, and this machine stands in for the base image.
import { execFileSync } from 'node:child_process'
import { chmodSync, cpSync, mkdirSync, readFileSync, statSync } from 'node:fs'
import { basename, join, posix, relative } from 'node:path'
import { fileURLToPath } from 'node:url'
import dockerignore from '@balena/dockerignore'
import { DockerfileParser } from 'dockerfile-ast'

const CONTEXT = fileURLToPath(new URL('../../..', import.meta.url))
/** Where a container finds this machine's Node. */
export const NODE_FOLDER = '/node'

/** Gives the last stage: the folder of its files, and how it says to run them. */
export function buildImage(folder) {
  const read = (name) => readFileSync(join(CONTEXT, name), 'utf8')
  const ignored = dockerignore().add(read('.dockerignore'))
  const stages = new Map()
  let stage: object
  const inStage = (path) => join(stage.root, posix.resolve(stage.workdir, path))

  const steps = {
    FROM(instruction) {
      const env = { PATH: `${NODE_FOLDER}:/usr/bin:/bin` }
      stage = { root: join(folder, `stage-${stages.size}`), workdir: '/', env, user: '0:0' }
      stages.set(instruction.getBuildStage(), stage)
    },
    WORKDIR(instruction) {
      stage.workdir = instruction.getPath()
      mkdirSync(inStage('.'), { recursive: true })
    },
    COPY(instruction) {
      const paths = instruction.getArguments().map((argument) => argument.getValue())
      const target = paths.pop()
      const from = instruction.getFromFlag()?.getValue()
      const filter = (path) =>
        from || path === join(CONTEXT, '.') || !ignored.ignores(relative(CONTEXT, path))
      for (const source of paths.map((path) => join(from ? stages.get(from).root : CONTEXT, path))) {
        const intoFolder = target.endsWith('/') && statSync(source).isFile()
        const to = inStage(intoFolder ? target + basename(source) : target)
        cpSync(source, to, { recursive: true, verbatimSymlinks: true, filter })
      }
    },
    RUN(instruction) {
      const env = { ...process.env, npm_config_prefer_offline: 'true', pnpm_config_prefer_offline: 'true' }
      execFileSync('sh', ['-c', instruction.getArgumentsContent()], { cwd: inStage('.'), env, stdio: 'pipe' })
    },
    ENV(instruction) {
      for (const property of instruction.getProperties()) {
        stage.env[property.getName()] = property.getValue().replace(/\$(\w+)/g, (_, name) => stage.env[name])
      }
    },
    USER: (instruction) => Object.assign(stage, { user: instruction.getArgumentsContent() }),
    ENTRYPOINT: (instruction) =>
      Object.assign(stage, { entrypoint: JSON.parse(instruction.getArgumentsContent()) }),
    CMD: (instruction) => Object.assign(stage, { cmd: JSON.parse(instruction.getArgumentsContent()) }),
    EXPOSE() {},
  }

  for (const instruction of DockerfileParser.parse(read('Dockerfile')).getInstructions()) {
    const step = steps[instruction.getKeyword()]
    if (!step) throw new Error(`the rehearsal cannot follow ${instruction.getKeyword()}`)
    step(instruction)
  }
  chmodSync(stage.root, 0o755)
  return stage
}
