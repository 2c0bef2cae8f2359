// The demo's server: it takes orders and autosaves, looks up addresses, and can be told to fail.
import { setTimeout as sleep } from 'node:timers/promises';

/** Takes a body in at 5 MB a second, so that an upload's progress can be seen. */
async function trickle(request) {
  const chunks = [];
  for await (const chunk of request) {
    chunks.push(chunk);
    await sleep(chunk.length / 5000);
  }
  return Buffer.concat(chunks);
}

/** The order's email address and the attached files, from JSON or multipart. */
async function readOrder(request) {
  const type = request.headers['content-type'] ?? '';
  const body = new Response(await trickle(request), { headers: { 'content-type': type } });
  if (type.includes('json')) return { email: (await body.json()).customer?.email, files: [] };
  const data = await body.formData();
  const files = [...data.values()].filter((value) => typeof value !== 'string');
  return {
    email: data.get('customer[email]'),
    files: files.map(({ name, size }) => ({ name, size })),
  };
}

async function answer(request) {
  if (request.method === 'GET') {
    const email = new URL(request.url, 'http://localhost').searchParams.get('email');
    await sleep(300);
    return [200, { deliverable: !email.endsWith('@nowhere.example') }];
  }
  const { email, files } = await readOrder(request);
  await sleep(300);
  if (request.headers['x-demo-fail']) return [503, { title: 'The server is down.' }];
  if (request.method === 'PUT') return [200, { saved: true }];
  if (String(email).endsWith('@blocked.example')) {
    return [
      422,
      { errors: { 'customer.email': ['The server takes no orders from this domain.'] } },
    ];
  }
  return [201, { number: 1000 + Math.floor(Math.random() * 9000), files }];
}

export async function ordersApi(request, response) {
  const [status, body] = await answer(request).catch(() => [
    400,
    { title: 'That is not an order.' },
  ]);
  response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body));
}

/** A Vite plugin that serves `/api/orders`. */
export const demoApi = () => ({
  name: 'demo-api',
  configureServer: (server) => void server.middlewares.use('/api/orders', ordersApi),
});
