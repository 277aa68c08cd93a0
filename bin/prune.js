#!/usr/bin/env node
import module from 'node:module';

// From Node 22.1: keeps the compiler's bytecode between runs.
module.enableCompileCache?.();
const { main } = await import('../dist/bin/main.js');
await main(process.argv.slice(2));
