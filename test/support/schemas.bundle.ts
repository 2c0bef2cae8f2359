export * as valibot from 'valibot';
export { z } from 'zod';
