import { toJson } from './json.ts'
import { printable } from './text.ts'

/** A pipe gets the text as it is. A terminal gets its lines and tabs, and no other control character. */
export function print(text: string): void {
  process.stdout.write(`${process.stdout.isTTY ? text.replace(/[^\n\t]+/g, printable) : text}\n`)
}

/** Prints `value` as JSON for `--json`, and otherwise `text`, which is for people. */
export function answer({ json }: { json?: boolean }, value: unknown, text: string): void {
  print(json ? toJson(value) : text)
}

/** Waits for a slow reader. Resolves to false if the reader has gone. */
export function write(text: string): Promise<boolean> {
  return new Promise((resolve) => process.stdout.write(text, (error) => resolve(!error)))
}
