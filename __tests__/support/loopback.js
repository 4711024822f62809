import { createServer } from 'node:http';

/** As an answer, it resets the connection. */
export const RESET = Symbol('reset');

/** Serves on loopback. The handler gives `[status, body, headers]`. A handler that throws fails the test at `close`. */
export async function serve(handle) {
  const faults = [];
  const server = createServer(async (request, response) => {
    const chunks = [];
    for await (const chunk of request) chunks.push(chunk);
    let answer;
    try {
      answer = await handle(request, new URL(request.url, url), Buffer.concat(chunks));
    } catch (error) {
      faults.push(error.message);
      answer = [400, { message: error.message }];
    }
    if (answer === RESET) return request.socket.resetAndDestroy();
    const [status, body, headers] = answer;
    response
      .writeHead(status, { 'content-type': 'application/json', ...headers })
      .end(Buffer.isBuffer(body) ? body : body && JSON.stringify(body));
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const url = `http://127.0.0.1:${server.address().port}`;
  async function close() {
    server.closeAllConnections();
    await new Promise((resolve) => server.close(resolve));
    expect(faults).toEqual([]);
  }
  return { url, close };
}
