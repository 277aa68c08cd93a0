// Takes plain text apart.

/** The runs of characters that a name can have, in any script. */
export const wordsOf = (text: string): string[] => text.match(/[\p{L}\p{N}_$]+/gu) ?? [];

/** Each line keeps its line break. */
export const linesOf = (text: string): string[] => text.match(/[^\n]*\n|[^\n]+/g) ?? [];

export const timesIn = (text: string, piece: string): number => text.split(piece).length - 1;

export const lineBreaksIn = (text: string): number => timesIn(text, '\n');

/** `save` of `Store.save`. */
export const lastNameOf = (dotted: string): string => dotted.slice(dotted.lastIndexOf('.') + 1);

/** The same for `head-line`, `head_line` and `headLine`. */
export const inAnyCase = (name: string): string => name.replace(/[-_]/g, '').toLowerCase();

export const cutShort = (text: string, most: number): string => (text.length > most ? `${text.slice(0, most)}…` : text);
