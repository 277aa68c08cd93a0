/** Packages that reject code which compiles, such as an empty type or a variable that is only assigned. */
export const LINTERS: readonly string[] = ['eslint', '@biomejs/biome', 'oxlint'];
