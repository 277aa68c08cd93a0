// What the HTML report's script is given. It imports nothing, because the script is compiled for a browser.

export interface PagePlace {
  readonly file: string;
  readonly line: number;
}

export interface PageItem extends PagePlace {
  readonly kind: string;
  readonly name: string;
}

export interface PageFinding extends PageItem {
  readonly rule: string;
  readonly lines: number;
  readonly remark: string;
  readonly code: string;
  /** The line that `code` starts on, and how many more lines there are than it holds. */
  readonly first: number;
  readonly cut: number;
  readonly sites: readonly PagePlace[];
  /** The key of the dead code that used it. */
  readonly follows?: string;
  /** Present for an edit in live code. */
  readonly diff?: readonly string[];
}

export interface PageCause {
  readonly path: string;
  readonly description: string;
  readonly lines: number;
  /** Indexes of findings. */
  readonly heads: readonly number[];
  readonly consequences: readonly number[];
}

export interface PageData {
  readonly project: string;
  readonly files: readonly { readonly file: string; readonly lines: number; readonly deadLines: number }[];
  readonly causes: readonly PageCause[];
  readonly findings: readonly PageFinding[];
  readonly held: readonly (PageItem & { readonly reason: string; readonly remedy?: string })[];
  readonly census: readonly (PageItem & { readonly uses: number; readonly sites: readonly PagePlace[] })[];
  readonly entries: readonly { readonly file: string; readonly reason: string }[];
}
