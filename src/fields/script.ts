let depth = 0;

/** Changes a field from our side. Some controls fire events at that, as if a person had. */
export function byScript(work: () => unknown): void {
  depth++;
  try {
    work();
  } finally {
    depth--;
  }
}

/** Whether an event that fires now only answers such a change. */
export const isByScript = (): boolean => depth > 0;
