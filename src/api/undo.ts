export { undo } from '../safety/take-back.js';
