// The start of the child process that checks with the bundled compiler.
import { loadCompilerFromBytecode } from '../base/bytecode.js';

loadCompilerFromBytecode();
await import('./bundled-check.js');
