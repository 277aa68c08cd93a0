export { interruptedClean, undo } from '../safety/recovery.js';
