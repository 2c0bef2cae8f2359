// How each example starts, and the few ways in which the scenarios must tell them apart.
import { existsSync } from 'node:fs';

/** Debian's packages are for its own Python, which may not be the first on PATH. */
export const PYTHON =
  process.env.PYTHON ?? (existsSync('/usr/bin/python3') ? '/usr/bin/python3' : 'python3');

const python = (module) => [PYTHON, '-c', `import ${module}`];
const gem = (name) => ['ruby', '-e', `gem '${name}'`];
const php = (condition) => ['php', '-r', `exit(${condition} ? 0 : 1);`];
const extension = (name) => php(`extension_loaded('${name}')`);

/** Debian packages, each with a command that succeeds if it is there. All need this one. */
export const COMMON_NEEDS = { python3: python('sqlite3') };
const PHP_NEEDS = { 'php-cli': php('true'), 'php-sqlite3': extension('pdo_sqlite') };

const TABLES = { orders: 'orders', lines: 'lines', tags: 'order_tag' };

const django = {
  folder: 'django',
  needs: {
    'python3-django': python('django'),
    'python3-djangorestframework': python('rest_framework'),
  },
  setup: [
    [PYTHON, 'manage.py', 'migrate', '--run-syncdb'],
    [PYTHON, 'manage.py', 'loaddata', 'demo'],
  ],
  command: (port) => [PYTHON, 'manage.py', 'runserver', '--noreload', `127.0.0.1:${port}`],
  loginCookie: 'sessionid',
  tables: { orders: 'shop_order', lines: 'shop_line', tags: 'shop_order_tags' },
};

export const APPS = {
  rails: {
    folder: 'rails',
    needs: {
      'ruby-railties': gem('railties'),
      'ruby-actionpack': gem('actionpack'),
      'ruby-actionview': gem('actionview'),
      'ruby-activerecord': gem('activerecord'),
      'ruby-sqlite3': gem('sqlite3'),
      puma: ['puma', '--version'],
    },
    command: (port) => ['puma', '-b', `tcp://127.0.0.1:${port}`],
    page: '/orders/1/edit',
    loginCookie: 'user',
    tables: { ...TABLES, tags: 'orders_tags' },
    dueOn: '2030-01-15',
    redirectsPatch: true,
  },
  django: { ...django, page: '/orders/1/', hasPlainPage: true },
  'rest-framework': { ...django, page: '/rest/orders/1/', json: true },
  laravel: {
    folder: 'laravel',
    needs: {
      ...PHP_NEEDS,
      'php-mbstring': extension('mbstring'),
      'php-laravel-framework': php("stream_resolve_include_path('Illuminate/autoload.php')"),
    },
    setup: [['php', 'database/setup.php']],
    command: (port) => ['php', '-S', `127.0.0.1:${port}`, '-t', 'public', 'public/index.php'],
    page: '/orders/1/edit',
    loginCookie: 'laravel_session',
    tables: TABLES,
  },
  php: {
    folder: 'php',
    needs: PHP_NEEDS,
    command: (port, data) => [
      ...['php', '-d', `session.save_path=${data}`],
      ...['-S', `127.0.0.1:${port}`, '-t', 'public'],
    ],
    page: '/order.php?id=1',
    loginCookie: 'PHPSESSID',
    tables: TABLES,
  },
  fastapi: {
    folder: 'fastapi',
    needs: {
      'python3-fastapi': python('fastapi'),
      'python3-uvicorn': python('uvicorn'),
      'python3-multipart': python('multipart'),
      'python3-jinja2': python('jinja2'),
      'python3-itsdangerous': python('itsdangerous'),
    },
    command: (port) => [PYTHON, '-m', 'uvicorn', 'main:app', '--port', `${port}`],
    page: '/orders/1',
    loginCookie: 'session',
    tables: TABLES,
    json: true,
  },
};
