/** Replaces a member of a prototype, and returns what puts it back. */
export function replace(prototype: object, name: string, descriptor: PropertyDescriptor): () => void {
  const original = Object.getOwnPropertyDescriptor(prototype, name)
  if (!original) throw new Error(`there is no ${name} to plant a bug in`)
  Object.defineProperty(prototype, name, { ...descriptor, configurable: true })
  return () => Object.defineProperty(prototype, name, original)
}
