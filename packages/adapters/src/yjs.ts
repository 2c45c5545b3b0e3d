import type { CoveyClient, CoveyNode } from '@covey/node'
import { check, checkKey } from '@covey/node/internal'
import { withMethods } from './checks.ts'
import { checkNode } from './plug-ins/topics.ts'
import { Binding } from './yjs/binding.ts'
import type { YDoc, Yjs } from './yjs/library.ts'

export interface DocumentBinding {
  /** Stores the edits made so far, and then leaves the document alone. Rejects if they could not be stored. */
  close(): Promise<void>
}

const documentName = check.rule<string>(
  'text that is not empty',
  (name) => typeof name === 'string' && name !== '',
)

/**
 * Keeps `doc` in step with every document that is bound under `name` in the cluster. Resolves once it has the
 * cluster's state, and the cluster has its own. The result is the origin of the transactions that it applies.
 */
export async function bindDocument<Doc extends YDoc>(
  Y: Yjs<Doc>,
  doc: Doc,
  node: CoveyNode | CoveyClient,
  name: string,
): Promise<DocumentBinding> {
  const methods = ['Doc', 'applyUpdate', 'encodeStateAsUpdate', 'encodeStateVector', 'mergeUpdates']
  withMethods(Y, 'Y', "the module 'yjs'", methods)
  check.rule('a Y.Doc of the same copy of Yjs as Y', (value) => value instanceof Y.Doc)(doc, 'doc')
  checkNode(node, 'node')
  checkKey(documentName(name, "a document's name"))
  return Binding.open(Y, doc, node, name)
}
