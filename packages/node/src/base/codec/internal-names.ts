/** The names of Covey's own procedures and tables begin with this. */
export const INTERNAL = '\0'
