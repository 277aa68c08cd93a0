export default {
  roots: ['<rootDir>/test'],
  testMatch: ['**/*.test.js'],
  transform: {},
  moduleNameMapper: { '^@angular/compiler$': '<rootDir>/test/support/view-compiler.cjs' },
  // The default leaves one core idle, which on two cores is half.
  maxWorkers: '100%',
  testTimeout: 120_000,
};
