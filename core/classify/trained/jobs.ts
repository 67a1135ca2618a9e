export { rankTrained } from './rank.ts';
