// `npm run serve`: the demo on the built files, with no bundler.
import { ordersApi } from './demo/api.mjs';

export default {
  nodeResolve: { exportConditions: ['browser', 'production'] },
  plugins: [
    {
      name: 'built-package',
      resolveImport: ({ source }) => (source === 'smart-form' ? '/dist/index.js' : undefined),
    },
  ],
  middleware: [
    (context, next) => {
      if (!context.path.startsWith('/api/orders')) return next();
      context.respond = false;
      return ordersApi(context.req, context.res);
    },
  ],
};
