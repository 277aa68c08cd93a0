import { cleans } from '../support/marked.js';
import { planned } from '../support/pruned.js';

cleans(
  'a member of a required module is an import like any other',
  `
  // src/main.cjs
- const Emitter = require('events').EventEmitter;
- const plugin = require('./plugin.cjs').plugin;
+ require('./plugin.cjs');
  const used = require('./parts.cjs').used;
  used();
  // src/parts.cjs
  exports.used = () => 1;
- exports.unused = () => 2;
  // src/plugin.cjs
  console.log('registered');
- exports.plugin = 1;
  exports.__esModule = true;
`,
);

cleans(
  'uses are followed through a file that gathers modules',
  `
  // src/main.cjs
  const { users, mail } = require('./services.cjs');
  users.find(mail);
  // src/services.cjs
  module.exports.users = require('./users.cjs');
  module.exports.mail = require('./mail.cjs');
- module.exports.orders = require('./orders.cjs');
  module.exports.jobs = require('./jobs.cjs');
  // src/users.cjs
  exports.find = (by) => by;
- exports.drop = () => 2;
  // src/mail.cjs
  exports.send = () => 1;
- // src/orders.cjs
- exports.list = () => 1;
  // src/jobs.cjs
  setInterval(() => {}, 1000);
`,
);

cleans(
  'and through one that lists the modules it required',
  `
  // src/main.cjs
  const services = require('./services.cjs');
  services.users.find();
  // src/services.cjs
  const users = require('./users.cjs');
- const orders = require('./orders.cjs');
- module.exports = { users, orders };
+ module.exports = { users };
  // src/users.cjs
  exports.find = () => 1;
- exports.drop = () => 2;
- // src/orders.cjs
- exports.list = () => 1;
`,
);

cleans(
  'but not when that file reads its own exports',
  `
  // src/main.cjs
  const { users } = require('./services.cjs');
  users.find();
  // src/services.cjs
  exports.users = require('./users.cjs');
  exports.users.drop();
  // src/users.cjs
  exports.find = () => 1;
  exports.drop = () => 2;
`,
);

test('a module that an entry passes on is public, and not listed as held', () => {
  const { held, changes } = planned({
    'index.cjs': "module.exports = require('./lib/api.cjs');\n",
    'lib/api.cjs': 'exports.open = () => 1;\n',
  });
  expect([held, changes]).toEqual([[], []]);
});

test('exports that come from a prototype stay', () => {
  const { changes } = planned({
    'package.json': '{ "main": "main.js" }',
    'main.js': "console.log(require('./a').size);\n",
    'a.js': 'const base = { size: 1 };\nmodule.exports = { __proto__: base };\n',
  });
  expect(changes).toEqual([]);
});

cleans(
  "one of Node's own modules is required without effects, unless that is a probe",
  `
  // src/main.cjs
- const cores = require('os').cpus().length;
  function report() {
-   const path = require('node:path');
    try {
-     const inspector = require('inspector');
+     require('inspector');
      return true;
    } catch {
      return false;
    }
  }
  console.log(report());
`,
);

cleans(
  'scripts that a build joins keep the top-level names that they share',
  `
  // package.json
  { "private": true, "scripts": { "build": "node join.js" } }
  // join.js
  const fs = require('fs');
- const spare = 1;
  const parts = ['app/start.js', 'app/tray.js', 'app/menu.js'];
  fs.writeFileSync('whole.js', parts.map((part) => fs.readFileSync(part)).join(';'));
  // app/start.js
  const { spawn, exec } = require('child_process');
  const os = require('os');
  spawn('true');
  // app/tray.js
  const path = require('path');
  function iconOf(name, size) {
    return path.join(name, size ?? 'small');
  }
  iconOf('tray');
  // app/menu.js
  exec(iconOf(os.homedir(), 'large'));
`,
  { enable: ['params', 'optional-params'] },
);
