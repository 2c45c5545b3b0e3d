// For the command line, the Redis port and the stores: reporting whatever was thrown.

export { messageOf, toCoveyError } from '../base/api/errors.ts'
