import { beforeAll, beforeEach } from 'vitest'
import { currentRelease, previousRelease, previousReleaseObstacle } from '../../src/releases.ts'

/** The first run installs and builds the previous release. */
const BUILD_TIMEOUT_MS = 300_000

/** `previous` is there once the file's tests run. Without git history they are skipped, saying so. */
export function bothReleases() {
  const releases = { current: currentRelease(), previous: undefined }
  const obstacle = previousReleaseObstacle()
  beforeAll(() => {
    if (obstacle) console.warn(`Skipping the upgrade tests: ${obstacle}`)
    else releases.previous = previousRelease()
  }, BUILD_TIMEOUT_MS)
  beforeEach(({ skip }) => skip(obstacle !== undefined, obstacle))
  return releases
}
