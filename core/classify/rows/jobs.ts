export { rankLabels } from './rank.ts';
