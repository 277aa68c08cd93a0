interface Line {
  file: string;
  line: number;
}

/** How a text speaks of a stylesheet or an asset. The first two are uses, and the others are doubts. */
export type Naming =
  'resource-named' | 'resource-matched' | 'resource-in-folder' | 'resource-maybe' | 'resource-in-comment';

/** Why a stylesheet, an asset or a class stays. */
export type ResourceReason =
  | ({ kind: Naming | 'class-read' | 'classes-escape' | 'classes-unscoped' } & Line)
  | { kind: 'well-known' | 'in-native-app' | 'in-tool-folder' | 'resource-published' | 'resource-artwork' }
  | { kind: 'resource-of-tool'; tool: string }
  | { kind: 'resource-paired' | 'resource-original'; file: string }
  | { kind: 'classes-any' | 'class-needed' | 'class-entangled' }
  | { kind: 'stylesheet-rejected'; message: string; line: number };
