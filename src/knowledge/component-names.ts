/** Code that can ask for any auto-import by a string: Nuxt's virtual modules, and Vue's `resolveComponent`. */
export const ASKS_BY_NAME = /#imports|#components|resolve\w*Component/;

/** What Nuxt drops from a file's name when it names the component: `Card.client.vue` is `Card`. */
export const MODE_SUFFIX = /\.(?:client|server)(?=\.\w+$)/;

/** The key that names a component for React's tools. Setting it hands the function to no one. */
export const COMPONENT_LABEL = 'displayName';
