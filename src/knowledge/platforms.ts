// React Native and its kin take a.ios.ts for `./a`.

export const PLATFORMS: readonly string[] = ['.ios', '.android', '.native', '.web', '.macos', '.windows'];

/** `a` for `a.ios`. */
export function withoutPlatform(stem: string): string {
  const suffix = PLATFORMS.find((each) => stem.endsWith(each));
  return suffix ? stem.slice(0, -suffix.length) : stem;
}
