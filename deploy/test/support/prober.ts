// Makes HTTP requests from inside the test's network, as the kubelet does.
import { get } from 'node:http'
import { text } from 'node:stream/consumers'
import { serve } from '@covey/e2e/child'

serve({
  get: (host, port, path, timeoutMs) =>
    new Promise((resolve) => {
      const fail = ({ message }) => resolve({ status: 0, body: message })
      get({ host, port, path, agent: false, signal: AbortSignal.timeout(timeoutMs) }, (response) =>
        text(response).then((body) => resolve({ status: response.statusCode, body }), fail),
      ).on('error', fail)
    }),
})
