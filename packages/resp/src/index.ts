export { type RespOptions, RespServer } from './server.ts'
