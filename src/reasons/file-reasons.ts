/** Why a file is a root, is loaded, or is left as it is. */
export type FileReason = { kind: 'own-config' };
