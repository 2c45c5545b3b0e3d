export const DIAL_TIMEOUT_MS = 2_000
/** The self-test's limit is below a dial's, since the first dial may have to wait for it. */
export const SELF_TEST_TIMEOUT_MS = 1_000
/** How long a closed channel waits for the other end to take its last frames. */
export const LINGER_MS = 250
/** The time allowed from accepting a connection to its first frame, TLS included. */
export const FIRST_FRAME_TIMEOUT_MS = 5_000
/** The limit on connections with no frame yet. Beyond it the oldest is dropped, so idle ones lock nobody out. */
export const MAX_PENDING_CONNECTIONS = 512
/** A dead connection closes within the sum of these two, and a stall shorter than the second is survived. */
export const PING_EVERY_MS = 4_000
export const PING_TIMEOUT_MS = 6_000

// No flow-control window is set here, since only one end at a time may have a wide one: see `flow-window.ts`.
export const GRPC_OPTIONS = {
  // With channelz off, `forceShutdown` leaves sockets open. That is safe, since we destroy them ourselves.
  'grpc.enable_channelz': 0,
  'grpc.max_concurrent_streams': 1,
} as const
