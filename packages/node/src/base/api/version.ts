/** The package's version. A test ties it to `package.json`. */
export const VERSION = '0.2.0'

/** Compat 0.1: what a member runs if it states no release. */
export const VERSION_0_1 = '0.1.0'
