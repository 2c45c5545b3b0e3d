import * as Y from 'yjs'

/** Left to itself, Yjs draws 31 random numbers for a document id that we never use. */
export function newDocument(clientId: number): Y.Doc {
  const doc = new Y.Doc({ guid: '' })
  doc.clientID = clientId
  return doc
}
