import { connect } from 'node:net';

/** Posts one JSON body again and again over a socket. It shares the server's process, so it does as little as it can. */
export function repeatedPost(port: number, body: string): () => Promise<void> {
  const head = `POST / HTTP/1.1\r\nhost: 127.0.0.1\r\ncontent-type: application/json\r\ncontent-length: ${body.length}`;
  const request = Buffer.from(`${head}\r\n\r\n${body}`);
  const socket = connect(port, '127.0.0.1').setNoDelay().setEncoding('latin1').unref();
  let received = '';
  let finish = (): void => {};
  socket.on('data', (chunk) => {
    received += chunk;
    if (!received.startsWith('HTTP/1.1 201')) throw new Error(`expected the status 201, found ${received}`);
    // The server echoes the body.
    if (!received.endsWith(body)) return;
    received = '';
    finish();
  });
  return () =>
    new Promise((resolve) => {
      finish = resolve;
      socket.write(request);
    });
}
