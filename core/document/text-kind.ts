// Tells the text files that people read from those that programs read.

// biome-ignore format: grouped
const DATA_EXTENSIONS = new Set([
  'csv', 'tsv', 'psv', 'json', 'jsonl', 'ndjson', 'yaml', 'yml', 'toml', 'ini', 'cfg', 'conf', 'env', 'properties',
  'xml', 'xsd', 'xsl', 'svg', 'log', 'lock', 'map', 'ics', 'vcf', 'pem', 'key', 'crt', 'asc', 'sig', 'md5', 'sha256',
  'js', 'mjs', 'cjs', 'jsx', 'ts', 'tsx', 'vue', 'css', 'scss', 'py', 'ipynb', 'rb', 'go', 'rs', 'java', 'kt', 'scala',
  'c', 'h', 'cc', 'cpp', 'hpp', 'cs', 'swift', 'php', 'pl', 'r', 'sh', 'bat', 'ps1', 'sql', 'tf', 'tex', 'patch', 'diff',
]);
const TEXT_EXTENSIONS = /^(txt|text|md|markdown|rst)$/;
/** Text under such a name is what is left of a failed download, such as "404 Not Found". */
const BINARY_EXTENSIONS = /^(pdf|png|jpe?g|tiff?|webp|hei[cf]|gif|bmp|zip|msg|docx|pptx|xlsx|od[tps])$/;

const MAIL_HEADER = /^(from|to|cc|subject|date|received|return-path|delivered-to|message-id|mime-version):/gim;
/** A typed memo has From, To and Subject too. */
const TRANSPORT_HEADER = /^(received|return-path|delivered-to|message-id|mime-version|content-type):/im;
const HTML_START =
  /^\s*(<\?xml[^>]*>\s*)?(<!--.*?-->\s*)?<(!doctype html|html|head|body|meta|title|div|p|table|h1)[\s>]/is;
const DATA_START = /^\s*(\{\s*["{}]|\[\s*["{[\]]|<[?a-z]|#!|-----BEGIN |BEGIN:V|%!PS)/;
const CODE_LINE =
  /[{}]\s*$|\);\s*$|^\s*(import|export|def|const|#include|package)\s|^\s*(- )?[a-z_][\w.-]*(:( |$)| ?= ?)/;

/** A text with this share of lines that look like code or settings is not prose. */
const CODE_LINE_SHARE = 0.5;
const MIN_TABLE_LINES = 3;
const MIN_PROSE_LETTERS = 20;
/** Of the characters that are not white space. */
const MIN_PROSE_LETTER_SHARE = 0.5;

export const withoutColourCodes = (text: string): string => text.replace(/[^\P{Cc}\s]\[[\d;]*m/gu, '');

function isMail(text: string, extension: string): boolean {
  const [headers = ''] = text.replace(/^From .*\r?\n/, '').split(/\r?\n\r?\n/, 1);
  if (
    !headers
      .split('\n')
      .slice(0, -1)
      .every((line) => /^([!-9;-~]+:|[ \t])/.test(line))
  )
    return false;
  const count = headers.match(MAIL_HEADER)?.length ?? 0;
  return extension === 'eml' ? count > 0 : count >= 2 && TRANSPORT_HEADER.test(headers);
}

/** Every line has as many delimiters as the first. Prose has a space after its commas. */
function isDelimited(lines: string[]): boolean {
  const unquoted = lines.map((line) => line.replace(/"[^"]*"/g, '""'));
  return [/,(?! )/g, /;(?! )/g, /(?<!^\s*)\t/g, /\|/g].some((delimiter) => {
    const counts = unquoted.map((line) => line.match(delimiter)?.length ?? 0);
    return lines.length >= MIN_TABLE_LINES && counts.every((count) => count > 0 && count === counts[0]);
  });
}

function isProse(text: string): boolean {
  const lines = text.split(/\r\n?|\n/).filter((line) => line.trim() !== '');
  const letters = text.match(/[\p{L}\p{M}]/gu)?.length ?? 0;
  return (
    letters >= Math.max(MIN_PROSE_LETTERS, MIN_PROSE_LETTER_SHARE * text.replace(/\s/g, '').length) &&
    !DATA_START.test(text) &&
    !isDelimited(lines) &&
    lines.filter((line) => CODE_LINE.test(line)).length < CODE_LINE_SHARE * lines.length
  );
}

/** `text` is the start of the file; `extension` is in lower case, without its dot. */
export function textKind(text: string, extension: string): 'text' | 'html' | 'eml' | 'data' | 'unknown' {
  if (DATA_EXTENSIONS.has(extension)) return 'data';
  if (isMail(text, extension)) return 'eml';
  if (/^x?html?$/.test(extension)) return 'html';
  if (HTML_START.test(text) && !/^(md|markdown)$/.test(extension)) return 'html';
  if (TEXT_EXTENSIONS.test(extension)) return 'text';
  if (BINARY_EXTENSIONS.test(extension)) return 'unknown';
  return isProse(text) ? 'text' : 'data';
}
