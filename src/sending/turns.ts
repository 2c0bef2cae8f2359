const queues = new WeakMap<object, Promise<unknown>>();

/** Settles when the work queued for this form is done; `undefined` if there is none. */
export const pendingTurn = (form: object): Promise<unknown> | undefined => queues.get(form);

/** Runs `work` once earlier work for this form is done, so that its requests never overlap. */
export function takeTurn<T>(form: object, work: () => Promise<T>): Promise<T> {
  const result = queues.get(form)?.then(work) ?? work();
  const leave = (): unknown => queues.get(form) === done && queues.delete(form);
  const done: Promise<unknown> = result.then(leave, leave);
  queues.set(form, done);
  return result;
}
