import { ignore, withMethods } from '../checks.ts'
import { Sandbox, sharedSandboxes } from '../sandbox-scope.ts'

type Callable = (...args: unknown[]) => unknown
type TestContext = Record<string, unknown> & { signal: AbortSignal }

const OF_THE_MODULE = ['test', 'it', 'beforeEach', 'afterEach']
const OF_A_CONTEXT = ['test', 'beforeEach', 'afterEach', 'after']
const VARIANTS = ['only', 'skip', 'todo']

const byTest = new WeakMap<TestContext, Sandbox>()

/**
 * Returns `node:test` with a sandbox for each test and its hooks. That runner has no hook around a test, and
 * runs each hook in an async context of its own, so its functions are wrapped.
 */
export function sandboxNodeTest<Runner extends Record<'test' | 'it' | 'beforeEach' | 'afterEach', unknown>>(
  nodeTest: Runner,
): Pick<Runner, keyof Runner> {
  const runner: Record<string, unknown> = withMethods(nodeTest, 'the argument', 'node:test', OF_THE_MODULE)
  sharedSandboxes().installed = true
  return { ...nodeTest, ...wrapAll(runner, OF_THE_MODULE) }
}

function wrapAll(owner: Record<string, unknown>, names: readonly string[]): Record<string, Callable> {
  const present = names.filter((name) => typeof owner[name] === 'function')
  return Object.fromEntries(present.map((name) => [name, wrap(owner, owner[name] as Callable)]))
}

function wrap(owner: object, register: Callable): Callable {
  const wrapped: Callable = (...args) =>
    register.apply(
      owner,
      args.map((arg) => (typeof arg === 'function' ? inSandbox(arg as Callable) : arg)),
    )
  const properties: Record<string, unknown> = { ...register }
  return Object.assign(wrapped, properties, wrapAll(properties, VARIANTS))
}

function inSandbox(body: Callable): Callable {
  function wrapped(this: unknown, ...args: unknown[]): unknown {
    return sharedSandboxes().current.run(sandboxOf(args[0] as TestContext), () => body.apply(this, args))
  }
  // The runner names a test after its function, and passes `done` to one with two parameters.
  return Object.defineProperties(wrapped, { name: { value: body.name }, length: { value: body.length } })
}

/** A test and its hooks are all given the same context. */
function sandboxOf(context: TestContext): Sandbox {
  const known = byTest.get(context)
  if (known) return known
  const sandbox = new Sandbox()
  byTest.set(context, sandbox)
  Object.assign(context, wrapAll(context, OF_A_CONTEXT))
  // The signal fires after the test's last hook.
  context.signal.addEventListener('abort', () => sandbox.close().catch(ignore), { once: true })
  return sandbox
}
