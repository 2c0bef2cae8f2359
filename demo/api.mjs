// The demo's server: it takes orders and autosaves, and can be told to fail.
import { buffer } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';

/** The order's email address and the attached files, from JSON or multipart. */
async function readOrder(request) {
  const type = request.headers['content-type'] ?? '';
  const body = new Response(await buffer(request), { headers: { 'content-type': type } });
  if (type.includes('json')) return { email: (await body.json()).customer?.email, files: [] };
  const data = await body.formData();
  const files = [...data.values()].filter((value) => typeof value !== 'string');
  return {
    email: data.get('customer[email]'),
    files: files.map(({ name, size }) => ({ name, size })),
  };
}

async function answer(request) {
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
