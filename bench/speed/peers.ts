import { inEmptyFolder, type Measured, measure } from '../command.ts';

/** Each tool's module, and its own way to turn `files` into text or Markdown, with OCR off. */
const PEERS: Record<string, [module: string, program: string]> = {
  LiteParse: ['liteparse', 'p = tool.LiteParse(ocr_enabled=False, quiet=True)\nfor f in files: p.parse(f)'],
  OpenDataLoader: [
    'opendataloader_pdf',
    'tool.convert(input_path=files, output_dir=".", format="markdown", quiet=True)',
  ],
  MarkItDown: ['markitdown', 'm = tool.MarkItDown()\nfor f in files: m.convert(f)'],
  PyMuPDF4LLM: ['pymupdf4llm', 'for f in files: tool.to_markdown(f, use_ocr=False)'],
};

/** Times each peer that the `python3` on the PATH can import. */
export async function* timePeers(files: string[]): AsyncGenerator<[name: string, measured: Measured | undefined]> {
  for (const [name, [module, program]] of Object.entries(PEERS)) {
    const installed = await measure(['python3', '-c', `import ${module}`]).catch(() => undefined);
    const script = `import sys, ${module} as tool\nfiles = sys.argv[1:]\n${program}`;
    yield [name, installed && (await inEmptyFolder((cwd) => measure(['python3', '-c', script, ...files], { cwd })))];
  }
}
