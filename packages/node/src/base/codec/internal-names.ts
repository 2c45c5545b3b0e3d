/** The names of Covey's own procedures and tables begin with this. */
export const INTERNAL = '\0'

export const LOCK_TABLE = `${INTERNAL}locks`
