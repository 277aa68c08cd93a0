// What a file's name says about its language.

const SCRIPT = /\.(?:[cm]?[jt]s|[jt]sx)$/;
const COMPONENT = /\.(?:vue|svelte|astro|mdx|html?)$/;
const EXTENSION = /\.(?:d\.[cm]?ts|[cm]?[jt]s|[jt]sx|vue|svelte|astro|mdx)$/;
const MEDIA =
  /\.(?:svg|png|jpe?g|gif|webp|avif|ico|icns|bmp|tiff?|psd|woff2?|[ot]tf|eot|mp[34]|mov|webm|wav|ogg|pdf|wasm|node|zip|t?gz|br|jar|bin|exe|dll|so|dylib|db|sqlite3?|[ct]sv|jsonl|geojson|parquet|map|glb|gltf|onnx|pem)$/i;
const STYLESHEETS = 'css|s[ac]ss|less|pcss';
const FONTS_AND_SOUNDS = 'woff2?|[ot]tf|ttc|eot|mp3|m4a|wav|og[ag]|opus|aac|flac';
const MEDIA_ASSETS = `svg|a?png|jpe?g|jfif|jxl|gif|webp|avif|heic|ico|cur|bmp|tiff?|mp4|m4v|mov|webm|mkv|avi|ogv|${FONTS_AND_SOUNDS}`;
/** As a part of a regular expression. */
export const RESOURCE_EXTENSIONS = `${STYLESHEETS}|${MEDIA_ASSETS}`;
const STYLESHEET = new RegExp(`\\.(?:${STYLESHEETS})$`, 'i');
const MEDIA_ASSET = new RegExp(`\\.(?:${MEDIA_ASSETS})$`, 'i');
const FONT_OR_SOUND = new RegExp(`\\.(?:${FONTS_AND_SOUNDS})$`, 'i');
const TEXT_ASSET =
  /\.(?:css|s[ac]ss|less|styl|pcss|json[5c]?|ya?ml|toml|xml|txt|md|html?|graphql|gql|glsl|frag|vert|sql|webmanifest|sh)$/i;

export const isScript = (path: string): boolean => SCRIPT.test(path);
export const isComponent = (path: string): boolean => COMPONENT.test(path);
export const isDeclaration = (path: string): boolean => /\.d\.[cm]?ts$/.test(path);
export const isTypeScript = (path: string): boolean => /\.(?:[cm]?ts|tsx)$/.test(path) && !isDeclaration(path);
export const isStylesheet = (path: string): boolean => STYLESHEET.test(path);
/** An image, a font, a sound or a video. */
export const isMediaAsset = (path: string): boolean => MEDIA_ASSET.test(path);
export const isFontOrSound = (path: string): boolean => FONT_OR_SOUND.test(path);
export const isResource = (path: string): boolean => isStylesheet(path) || isMediaAsset(path);
/** Pictures, sound, fonts, archives, programs and tables of data. */
export const isMedia = (path: string): boolean => MEDIA.test(path) || isMediaAsset(path);
export const isAsset = (path: string): boolean => isMedia(path) || TEXT_ASSET.test(path);

/** `a/b.d.ts` and `a/b.vue` both give `a/b`. Any other extension stays. */
export const stemOf = (path: string): string => path.replace(EXTENSION, '');
