// Node can require an ES module and Jest cannot, so jest.config.js sends that request here, to Node's own loader.
const { createRequire } = process.getBuiltinModule('vm').runInThisContext('process').getBuiltinModule('module');

module.exports = createRequire(__filename)('@angular/compiler');
