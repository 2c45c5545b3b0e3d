// The other end of `start-process.js`. A child lives as long as its channel to the parent, so it ends even
// when the parent is killed.

let stop = () => {}

// Ctrl-C reaches every process at once. Leave it to the parent, which stops them in order.
process.on('SIGINT', () => {})

process.once('disconnect', async () => {
  await stop()
  process.exit()
})
if (process.connected === false) process.exit()

/** Tells the parent where to find this process, and says how to stop it. */
export function ready(addresses, close) {
  stop = close
  if (process.connected) process.send(addresses)
}
