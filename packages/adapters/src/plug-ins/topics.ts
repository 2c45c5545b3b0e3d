import { createHash } from 'node:crypto'
import type { CoveyClient, CoveyNode } from '@covey/node'
import { check } from '@covey/node/internal'
import { hasMethods } from '../checks.ts'

/** With a prefix and a separator, this still fits a topic's name. */
const MAX_PART_CHARACTERS = 120

export const checkNode = check.rule<CoveyNode | CoveyClient>('a node or a client of Covey', (value) =>
  hasMethods(value, 'topic', 'table', 'bag', 'on', 'off'),
)

/** Text of any length as part of a topic's name. Such text may come from an app's own users. */
export function topicPart(text: string): string {
  if (text.length <= MAX_PART_CHARACTERS && text.isWellFormed()) return text
  return createHash('sha256').update(text, 'utf16le').digest('base64url')
}

export function isClosed(error: unknown): boolean {
  return (error as { code?: unknown } | undefined)?.code === 'CLOSED'
}
