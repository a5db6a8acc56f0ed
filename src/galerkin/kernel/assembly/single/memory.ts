export { blank, reserve } from '../memory';
