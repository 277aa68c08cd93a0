/** `tool` comes first: it is how prune knows its own output when that is saved inside the project. */
export function json(data: { readonly version: number; readonly diff?: Uint8Array }): string {
  return `${JSON.stringify({ tool: 'prune', ...data, diff: data.diff && Buffer.from(data.diff).toString() }, null, 2)}\n`;
}
