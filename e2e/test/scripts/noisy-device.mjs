// Another device on the LAN. It repeats packets that crash or hang mdns-js, and prints each that it hears.
import { createSocket } from 'node:dgram'

const [ip] = process.argv.slice(2)
const name = (text) => [...text.split('.').flatMap((label) => [label.length, ...Buffer.from(label)]), 0]
const record = (owner, type, data) => [...owner, 0, type, 0, 1, 0, 0, 0, 60, 0, data.length, ...data]
const response = (...records) => [0, 0, 0x84, 0, 0, 0, 0, records.length, 0, 0, 0, 0, ...records.flat()]

const COVEY = name('_covey._tcp.local')
const LONG = name('_a-service-with-a-very-long-name._tcp.local')
const PACKETS = [
  [],
  [0xff],
  response(record(LONG, 12, name('printer.local'))),
  response(record(COVEY, 12, name('x._covey._tcp.local')), record(LONG, 12, name('printer.local'))),
  response(record([0xc0, 12], 12, COVEY)),
  response(record(COVEY, 12, [0xc0, 12 + COVEY.length + 10])),
  response(record(name('x._covey._tcp.local'), 16, [])),
  response(record(name('x._covey._tcp.local'), 33, [0, 0, 0, 0, 0, 0, 0])),
  response(record(COVEY, 12, COVEY)).slice(0, -5),
  [...response(record(COVEY, 12, COVEY)), ...Array(4000).fill(0xc0)],
]

const socket = createSocket({ type: 'udp4', reuseAddr: true })
socket.on('message', (message, { address }) =>
  console.log(address, JSON.stringify(message.toString('latin1'))),
)
socket.bind(5353, () => {
  socket.addMembership('224.0.0.251', ip)
  socket.setMulticastInterface(ip)
  socket.setMulticastLoopback(false)
  setInterval(() => {
    for (const packet of PACKETS) socket.send(Buffer.from(packet), 5353, '224.0.0.251')
  }, 100)
  console.log('sending')
})
