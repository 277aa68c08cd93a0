/** prune will not or cannot run, and has changed nothing. The message names the cause and the way out. */
export class Refusal extends Error {
  override name = 'Refusal';
}
