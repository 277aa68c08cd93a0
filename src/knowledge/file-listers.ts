/** Functions that list or load the files of a folder or a glob, by the name that callers commonly give them. */
export const FILE_LISTERS: readonly string[] = [
  ...['readdir', 'readDir', 'opendir', 'glob', 'globby', 'walk'].flatMap((name) => [name, `${name}Sync`]),
  ...['fg', 'fastGlob', 'Glob', 'fromAsset', 'requireDir', 'requireDirectory'],
];
