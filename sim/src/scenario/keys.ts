/** Keys that begin with this lie in a `partition(id)`, and so does the `clear` that has it as its key. */
export const IN_PARTITION = 'p:'
export const HOT_KEYS = ['a', 'b', 'c', 'd', 'e', `${IN_PARTITION}f`]
/** Seldom written, so that old entries live through faults. */
export const COLD_KEYS = ['g', 'h', 'i', 'j', 'k', 'l', 'm', `${IN_PARTITION}n`]
export const KEYS = [...HOT_KEYS, ...COLD_KEYS]
/** The last is counted up by `getAndUpdate`. */
export const COUNTERS = ['count1', 'count2', 'count3']
export const ACCOUNTS = ['account1', 'account2', 'account3']
/** Only added to and removed from, so that its contents can be checked across splits. */
export const BAG_KEY = 'items'
/** Takes every operation that a bag has. */
export const HOT_BAG_KEY = `${IN_PARTITION}items`
