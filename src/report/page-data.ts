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
}

export interface PageData {
  readonly project: string;
  readonly files: readonly { readonly file: string; readonly lines: number; readonly deadLines: number }[];
  readonly findings: readonly PageFinding[];
  readonly held: readonly (PageItem & { readonly reason: string; readonly remedy?: string })[];
  readonly census: readonly (PageItem & { readonly uses: number; readonly sites: readonly PagePlace[] })[];
  readonly entries: readonly { readonly file: string; readonly reason: string }[];
}
