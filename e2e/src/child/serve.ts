import { type Commands, codeOf, type Reply, type Request } from '../protocol.ts'

/** Answers the parent's `Driver`, and ends with the parent. */
export function serve(commands: Commands): void {
  process.on('disconnect', () => process.exit())
  process.on('message', async ({ id, command, args }: Request) => {
    const reply: Reply = { id }
    try {
      const run = commands[command]
      if (!run) throw new Error('no such command')
      reply.result = await run(...(args as never[]))
    } catch (error) {
      reply.error = { code: codeOf(error), message: String(error) }
    }
    process.send?.(reply)
  })
}
