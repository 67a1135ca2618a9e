export { classifyTable } from './classify-table.ts';
export { deliverOutput } from './deliver-output.ts';
export { modelLimiter } from './model-limiter.ts';
export { processBatch } from './process-batch.ts';
export { processDocument } from './process-document.ts';
export { runBudget } from './run-budget.ts';
export { scheduledRun } from './scheduled-run.ts';
export { trainClassifier } from './train-classifier.ts';
