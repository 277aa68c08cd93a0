// What a file's name says about its language.

const SCRIPT = /\.(?:[cm]?[jt]s|[jt]sx)$/;
const COMPONENT = /\.(?:vue|svelte|astro|mdx|html?)$/;
const EXTENSION = /\.(?:d\.[cm]?ts|[cm]?[jt]s|[jt]sx|vue|svelte|astro|mdx)$/;
const ASSET =
  /\.(?:css|s[ac]ss|less|styl|pcss|json[5c]?|ya?ml|toml|xml|txt|md|html?|csv|svg|png|jpe?g|gif|webp|avif|ico|bmp|woff2?|[ot]tf|eot|mp[34]|webm|wav|ogg|pdf|wasm|node|graphql|gql|glsl|frag|vert|sql|map|webmanifest|sh)$/i;

export const isScript = (path: string): boolean => SCRIPT.test(path);
export const isComponent = (path: string): boolean => COMPONENT.test(path);
export const isDeclaration = (path: string): boolean => /\.d\.[cm]?ts$/.test(path);
export const isTypeScript = (path: string): boolean => /\.(?:[cm]?ts|tsx)$/.test(path) && !isDeclaration(path);
export const isAsset = (path: string): boolean => ASSET.test(path);

/** `a/b.d.ts` and `a/b.vue` both give `a/b`. Any other extension stays. */
export const stemOf = (path: string): string => path.replace(EXTENSION, '');
