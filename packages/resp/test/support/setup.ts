import { afterAll } from 'vitest'
import { cleanUp } from './servers.ts'

afterAll(cleanUp)
