// The settings that tools read with no word of it in the project's code.

/** What Node, package managers, hosts and common clients read by themselves. */
export const VARIABLES_OF_TOOLS =
  /^(?:(?:NODE|NPM|YARN|PNPM|BUN|DENO|COMPOSE|DOCKER|AWS|AZURE|GOOGLE|GCLOUD|OTEL|VERCEL|NETLIFY|POSTGRES|MYSQL|MONGO|DOTENV|AUTH|NEXTAUTH|NITRO|WDS)_|PG[A-Z]+$|(?:PORT|HOST|HOSTNAME|HTTPS|ORIGIN|TZ|CI|DEBUG|BROWSER|PUBLIC_URL|DATABASE_URL|GENERATE_SOURCEMAP|SKIP_PREFLIGHT_CHECK|FAST_REFRESH|FORCE_COLOR|NO_COLOR|(?:HTTPS?|NO)_PROXY)$)/i;

/** Bundlers expose these to the project's code. They say nothing about who reads the rest. */
export const EXPOSED = /^(?:(?:NEXT|EXPO)_PUBLIC|VITE|REACT_APP|VUE_APP|GATSBY|PUBLIC)_/;

/** Code may import one of these files, and a tool reads the rest of it. */
export const JSON_OF_TOOLS = /^(?:package|[tj]sconfig.*|app|manifest)\.json$/;
