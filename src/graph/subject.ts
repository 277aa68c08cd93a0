// The things of the graph that a finding can be about.
import type { Module } from './modules.js';
import type { Declaration, Export, Import, Part } from '../facts/summary.js';

export type Subject = Module | Declaration | Export | Import;

export const isModule = (subject: Subject | Part): subject is Module => 'source' in subject;
export const isDeclaration = (subject: Subject | Part): subject is Declaration => 'parts' in subject;
