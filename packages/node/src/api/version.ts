/** The package's version. A test ties it to `package.json`. */
export const VERSION = '0.2.0'
