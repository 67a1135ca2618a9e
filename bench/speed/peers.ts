import { inEmptyFolder, measure } from '../command.ts';
import { readBareFiles } from '../floor.ts';

/** Each tool's module, and its own way to turn `files` into text or Markdown, with OCR off. */
const PEERS: Record<string, { module: string; program: string; slow?: true }> = {
  LiteParse: {
    module: 'liteparse',
    program: 'p = tool.LiteParse(ocr_enabled=False, quiet=True)\nfor f in files: p.parse(f)',
  },
  OpenDataLoader: {
    module: 'opendataloader_pdf',
    program: 'tool.convert(input_path=files, output_dir=".", format="markdown", quiet=True)',
  },
  MarkItDown: { module: 'markitdown', program: 'm = tool.MarkItDown()\nfor f in files: m.convert(f)', slow: true },
  PyMuPDF4LLM: { module: 'pymupdf4llm', program: 'for f in files: tool.to_markdown(f, use_ocr=False)', slow: true },
};
/** The slow ones would take most of an hour, so they read one document in so many. */
const SAMPLE_EVERY = 10;

export async function floorSeconds(files: string[]): Promise<number> {
  const start = performance.now();
  await readBareFiles(files);
  return (performance.now() - start) / 1000;
}

/** Times each peer that the `python3` on the PATH can import, beside the floor of the same documents. */
export async function measurePeers(all: string[], floorOfAll: number): Promise<void> {
  for (const [name, { module, program, slow }] of Object.entries(PEERS)) {
    if (!(await measure(['python3', '-c', `import ${module}`]).catch(() => undefined))) {
      console.log(`${name}: not installed`);
      continue;
    }
    const files = slow ? all.filter((_, index) => index % SAMPLE_EVERY === 0) : all;
    const script = `import sys, ${module} as tool\nfiles = sys.argv[1:]\n${program}`;
    const { seconds, peakMb } = await inEmptyFolder((cwd) => measure(['python3', '-c', script, ...files], { cwd }));
    const floors = seconds / (slow ? await floorSeconds(files) : floorOfAll);
    const cost = `${seconds.toFixed(1)} s for ${files.length} documents, ${peakMb.toFixed(0)} MB`;
    console.log(`${name}, which only parses: ${floors.toFixed(2)} floors; ${cost}`);
  }
}
