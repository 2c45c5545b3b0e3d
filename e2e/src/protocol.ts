/** What a child process offers: functions whose arguments and results survive a structured clone. */
export type Commands = Record<string, (...args: never[]) => unknown>

/** The same functions, as the parent calls them. */
export type Remote<Offered> = {
  [Name in keyof Offered]: Offered[Name] extends (...args: infer Args) => infer Result
    ? (...args: Args) => Promise<Awaited<Result>>
    : never
}

export interface Request {
  id: number
  command: string
  args: unknown[]
}

export interface Reply {
  id: number
  result?: unknown
  error?: { code: string; message: string }
}

export function codeOf(error: unknown): string {
  return error instanceof Error && 'code' in error ? String(error.code) : String(error)
}

/** The machine's monotonic clock, so times from different processes can be compared. */
export function nowMs(): number {
  return Number(process.hrtime.bigint()) / 1e6
}
