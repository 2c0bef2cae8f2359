// A loopback server that parses what tests send, keeps a log of it, and replies as scripted.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import busboy from 'busboy';
import qs from 'qs';

const endpoints = new Map();
const parseQuery = (text) => qs.parse(text, { depth: 32, plainObjects: true });

async function parseMultipart(headers, bytes) {
  const parser = busboy({ headers, defParamCharset: 'utf8' });
  const entries = [];
  const files = [];
  parser.on('field', (name, value) => entries.push([name, value]));
  parser.on('file', (name, stream, { filename }) =>
    files.push(buffer(stream).then((data) => ({ name, filename, bytes: [...data] }))),
  );
  parser.end(bytes);
  await once(parser, 'close');
  return {
    entries,
    body: parseQuery(`${new URLSearchParams(entries)}`),
    files: await Promise.all(files),
  };
}

async function parseBody(headers, bytes) {
  const type = headers['content-type'] ?? '';
  const text = bytes.toString();
  if (type.includes('multipart')) return parseMultipart(headers, bytes);
  if (type.includes('json')) return { text, body: JSON.parse(text) };
  return { text, body: parseQuery(text), entries: [...new URLSearchParams(text)] };
}

async function receive(endpoint, request, response, bytes) {
  const { method, headers, url } = request;
  const [path, query = ''] = url.split('?');
  const reply = endpoint.replies.shift() ?? {};
  const overlapping = endpoint.open++ > 0;
  const { log } = endpoint;
  log.push({
    method,
    path,
    headers,
    overlapping,
    at: Date.now(),
    query: parseQuery(query),
    ...(await parseBody(headers, bytes)),
  });
  if (reply.hold) await new Promise((resolve) => endpoint.held.push(resolve));
  endpoint.open--;
  const { status = 200, json = { ok: true }, text, chunks } = reply;
  const isText = text !== undefined || chunks;
  if (reply.drop) response.setHeader('content-length', 100);
  response.writeHead(status, {
    'content-type': isText ? 'text/html; charset=utf-8' : 'application/json',
    ...reply.headers,
  });
  // Browsers quietly repeat a request whose connection broke before any reply, so break it later.
  if (reply.drop) return response.write('{', () => setTimeout(() => response.destroy(), 20));
  for (const chunk of chunks ?? []) {
    // A `null` pauses the stream until it is released.
    if (chunk === null) await new Promise((resolve) => endpoint.held.push(resolve));
    else response.write(chunk);
    await sleep(120);
  }
  response.end(chunks || status === 204 ? undefined : (text ?? JSON.stringify(json)));
}

/** Takes a body in at the pace of a slow line. With `stall`, it stops half-way until released. */
async function trickle(endpoint, request, response) {
  const { stall } = endpoint.replies.shift();
  let size = 0;
  try {
    for await (const chunk of request) {
      const half = request.headers['content-length'] / 2;
      if (stall && size < half && size + chunk.length >= half)
        await new Promise((resolve) => endpoint.held.push(resolve));
      size += chunk.length;
      await sleep(chunk.length / 20_000);
    }
    endpoint.log.push({ size });
  } catch {
    endpoint.log.push({ size, isCutOff: true });
  }
  response.writeHead(200).end('{}');
}

async function handle(request, response, otherOrigin) {
  const [, , id, action] = request.url.split(/[/?]/);
  if (!endpoints.has(id)) endpoints.set(id, { replies: [], log: [], held: [], open: 0 });
  const endpoint = endpoints.get(id);
  if (action === 'in' && endpoint.replies[0]?.slow) return trickle(endpoint, request, response);
  const bytes = await buffer(request);
  response.statusCode = 200;
  for (const name of ['origin', 'headers', 'methods'])
    response.setHeader(`access-control-allow-${name}`, '*');
  response.setHeader('cache-control', 'no-store');
  if (request.method === 'OPTIONS') return response.end();
  if (action === 'in') return receive(endpoint, request, response, bytes);
  if (action === 'script') endpoint.replies = JSON.parse(bytes);
  if (action === 'release') endpoint.held.shift()?.();
  response.end(JSON.stringify(action === 'log' ? endpoint.log : otherOrigin));
}

/** Middleware for the test runner's own origin. A second origin serves the same endpoints. */
export async function testApi() {
  const other = createServer(handle).listen(0, '127.0.0.1').unref();
  await once(other, 'listening');
  return (context, next) => {
    if (!context.path.startsWith('/test-api/')) return next();
    context.respond = false;
    return handle(context.req, context.res, `http://127.0.0.1:${other.address().port}`);
  };
}
