export { undo } from '../safety/undo.js';
