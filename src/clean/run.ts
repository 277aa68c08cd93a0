import { Refusal } from '../refusal.js';
import type { CleanRequest, Outcome } from './outcome.js';

/** Throws a Refusal when it will not start; nothing has changed then. */
export async function runClean(request: CleanRequest): Promise<Outcome> {
  throw new Refusal(`Cannot clean ${request.project.folder}: no loop yet.`);
}
