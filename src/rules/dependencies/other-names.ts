// The other names that a package goes by.
import { isObject, type JsonObject } from '../../project/json.js';

/** For packages that are not installed, whose commands cannot be read from their package.json. */
const COMMANDS: Readonly<Record<string, readonly string[]>> = {
  typescript: ['tsc'],
  '@typescript/native-preview': ['tsgo'],
  '@angular/cli': ['ng'],
  '@nestjs/cli': ['nest'],
  '@sveltejs/kit': ['svelte-kit'],
  '@sveltejs/package': ['svelte-package'],
  '@changesets/cli': ['changeset'],
  '@playwright/test': ['playwright'],
  '@react-router/dev': ['react-router'],
  '@react-router/serve': ['react-router-serve'],
  '@remix-run/dev': ['remix'],
  '@remix-run/serve': ['remix-serve'],
  '@docusaurus/core': ['docusaurus'],
  '@vue/cli-service': ['vue-cli-service'],
  '@arethetypeswrong/cli': ['attw'],
  'npm-run-all': ['run-s', 'run-p'],
  'npm-run-all2': ['run-s', 'run-p', 'npm-run-all'],
  'npm-check-updates': ['ncu'],
  'dependency-cruiser': ['depcruise'],
  'firebase-tools': ['firebase'],
  'aws-cdk': ['cdk'],
  nuxt: ['nuxi'],
  commitizen: ['cz', 'git-cz'],
  concurrently: ['conc'],
};

export function commandsOf(name: string, manifest: JsonObject | undefined): readonly string[] {
  const [, scope = '', bare = name] = /^@([^/]+)\/(.*)/.exec(name) ?? [];
  if (!manifest) return [...(COMMANDS[name] ?? []), bare === 'cli' ? scope : bare.replace(/-cli$/, '')];
  const { bin } = manifest;
  return isObject(bin) ? Object.keys(bin) : bin ? [bare] : [];
}

const KINDS = 'plugin|preset|config|environment|resolver|reporter|formatter|transformer|runner|adapter|theme|changelog';
const PLUGIN = new RegExp(`^(?:(@[^/]+)/)?(?:[\\w-]+-)?(?:${KINDS})(?:-(.+))?$`);

/** A config says `import` for eslint-plugin-import, `@next/next` for @next/eslint-plugin-next, and `@babel/env`. */
export function shorthandsOf(name: string): string[] {
  const [isPlugin, scope, rest] = PLUGIN.exec(name) ?? [];
  if (!isPlugin)
    return /^(?:grunt|gulp|hexo|remark|postcss)-(.+)|^(.+)-loader$/.exec(name)?.slice(1).filter(Boolean) ?? [];
  // `@typescript-eslint/no-shadow` is a rule of @typescript-eslint/eslint-plugin.
  return scope ? (rest ? [`${scope}/${rest}`, rest] : [scope]) : rest ? [rest] : [];
}

/** `@types/babel__core` gives `@babel/core`. */
export function typedBy(name: string): string | undefined {
  const typed = /^@types\/(.+)/.exec(name)?.[1];
  return typed?.includes('__') ? `@${typed.replace('__', '/')}` : typed;
}
