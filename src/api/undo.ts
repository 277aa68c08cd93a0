export { undo } from '../safety/recovery.js';
