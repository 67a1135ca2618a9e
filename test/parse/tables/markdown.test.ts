import { expect, test } from 'vitest';
import { toMarkdown } from '../../../core/document/markdown.ts';

const markdownOf = (...elements) =>
  toMarkdown({ elements: elements.map(([type, text, rows]) => ({ type, text, rows, page: 1, box: [0, 0, 1, 1] })) });

test('Markdown keeps headings and gives a running header only once', () => {
  const markdown = markdownOf(
    ['page_header', 'Acme Ltd, sheet 1'],
    ['title', 'HOSTING\nAGREEMENT'],
    ['section_header', '1. Fees'],
    ['text', 'The fee is [***]% of sales.'],
    ['page_number', '1'],
    ['page_header', 'Acme Ltd, sheet 2'],
  );
  expect(markdown).toBe('Acme Ltd, sheet 1\n\n# HOSTING AGREEMENT\n\n## 1. Fees\n\nThe fee is [***]% of sales.');
});

test('pipes, line breaks and short rows do not break a table', () => {
  const markdown = markdownOf(['table', '', [['Item', 'Fee'], ['A|B\nplan', '$5'], ['Total']]]);
  expect(markdown).toBe('| Item | Fee |\n| --- | --- |\n| A\\|B plan | $5 |\n| Total |  |');
});
