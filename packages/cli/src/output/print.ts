import { toJson } from './json.ts'

export function print(line: string): void {
  process.stdout.write(`${line}\n`)
}

/** Prints `value` as JSON for `--json`, and otherwise `text`, which is for people. */
export function answer({ json }: { json?: boolean }, value: unknown, text: string): void {
  print(json ? toJson(value) : text)
}

/** Waits for a slow reader. Resolves to false if the reader has gone. */
export function write(text: string): Promise<boolean> {
  return new Promise((resolve) => process.stdout.write(text, (error) => resolve(!error)))
}
