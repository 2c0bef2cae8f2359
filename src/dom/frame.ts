/** Settles once the next frame's callbacks have run. A hidden page has no frames, so time counts too. */
export const afterFrame = (): Promise<void> =>
  new Promise((resolve) => {
    requestAnimationFrame(() => setTimeout(resolve));
    setTimeout(resolve, 100);
  });
