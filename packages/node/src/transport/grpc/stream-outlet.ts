import type { Http2Stream } from 'node:http2'
import type { Socket } from 'node:net'
import { FlowWindow } from './flow-window.ts'
import type { Outlet } from './frame-channel.ts'
import { writeMessage } from './messages.ts'

interface CallEnd {
  readonly stream: Http2Stream
  readonly socket: Socket
  readonly accepted: boolean
  end(): void
}

/** The outlet of either end of a call. Its stream must be being read already. */
export function streamOutlet({ stream, socket, accepted, end }: CallEnd): Outlet {
  const window = new FlowWindow(stream, accepted)
  return {
    write(message, onWritten) {
      writeMessage(stream, message, onWritten)
      window.handOverIfBacklogged()
    },
    end,
    setReading: (reading) => (reading ? stream.resume() : stream.pause()),
    receivedBytes: () => socket.bytesRead,
  }
}
