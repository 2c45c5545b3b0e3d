import type * as Covey from '../../packages/node/src/index.ts'

/** The package as users get it. `npm run bench` builds it first. */
export function builtCovey(): Promise<typeof Covey> {
  return import(new URL('../../dist/index.mjs', import.meta.url).href)
}
