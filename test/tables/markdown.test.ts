import { expect, test } from 'vitest';
import { toMarkdown } from '../../core/parse/markdown.ts';

const markdownOf = (...elements) =>
  toMarkdown({ elements: elements.map(([type, text, rows]) => ({ type, text, rows, page: 1, box: [0, 0, 1, 1] })) });

test('Markdown keeps headings and leaves out what runs on every page', () => {
  const markdown = markdownOf(
    ['page_header', 'Confidential'],
    ['title', 'HOSTING\nAGREEMENT'],
    ['section_header', '1. Fees'],
    ['text', 'The fee is [***]% of sales.'],
    ['page_number', '1'],
  );
  expect(markdown).toBe('# HOSTING AGREEMENT\n\n## 1. Fees\n\nThe fee is [***]% of sales.');
});

test('pipes, line breaks and short rows do not break a table', () => {
  const markdown = markdownOf(['table', '', [['Item', 'Fee'], ['A|B\nplan', '$5'], ['Total']]]);
  expect(markdown).toBe('| Item | Fee |\n| --- | --- |\n| A\\|B plan | $5 |\n| Total |  |');
});
