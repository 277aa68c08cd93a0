// The compiler that ts-morph bundles. This file is CommonJS because an ES import of ts-morph
// would make Node scan its whole source for export names.
import { ts } from 'ts-morph';

export { ts };
