export { compileGlob } from '@covey/node/internal'
