export { interruptedClean, undo, type Undone } from '../safety/recovery.js';
