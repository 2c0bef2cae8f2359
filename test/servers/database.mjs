import { spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { createInterface } from 'node:readline';
import { PYTHON } from './apps.mjs';

/** Opens an app's database, to which `restore` brings back what it holds now. */
export async function openDatabase(file, tables) {
  // Node 20 has no SQLite of its own.
  const child = spawn(PYTHON, ['test/servers/database.py', file], {
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  const answers = createInterface(child.stdout)[Symbol.asyncIterator]();
  async function ask(command) {
    child.stdin.write(`${JSON.stringify(command)}\n`);
    return JSON.parse((await answers.next()).value);
  }

  await ask('CREATE TABLE writes (order_id)');
  await ask(`CREATE TRIGGER count_writes AFTER UPDATE ON ${tables.orders}
    BEGIN INSERT INTO writes VALUES (new.id); END`);
  await ask('snapshot');

  return {
    restore: () => ask('restore'),
    close: () => child.stdin.end(),
    /** How often the order's own row was updated. */
    writes: async () => (await ask('SELECT * FROM writes')).length,
    /** The order. Its lines are `[id, sku, qty]`, by position. */
    async order() {
      const [order, ...others] = await ask(`SELECT * FROM ${tables.orders}`);
      const tags = await ask(`SELECT tag_id FROM ${tables.tags} ORDER BY tag_id`);
      const lines = await ask(`SELECT * FROM ${tables.lines} ORDER BY position`);
      if (others.length) throw new Error('There is more than one order.');
      if (new Set(lines.map(({ position }) => position)).size < lines.length)
        throw new Error(`Two lines have one position: ${JSON.stringify(lines)}`);
      return {
        title: order.title,
        price: Number(order.price),
        paid: order.paid === 1,
        dueOn: order.due_on,
        attachment: order.attachment
          ? readFileSync(join(dirname(file), 'uploads', order.attachment))
          : null,
        tags: tags.map((tag) => tag.tag_id),
        lines: lines.map(({ id, sku, qty }) => [id, sku, qty]),
      };
    },
  };
}
