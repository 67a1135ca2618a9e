import { holdsCentre, type Rect } from '../../document/geometry.ts';
import { holdUpright, letterCount, type PageContent, type PageFinds } from '../content.ts';
import { compose, frameOf, invert, transformRect } from '../frame.ts';
import { type Run, runToWords } from '../page.ts';
import type { Recognition } from './recognition.ts';

/** A page's own text, which is exact, with the words that OCR found elsewhere on it. */
export function addRecognition(finds: PageFinds, { degrees, runs, rules }: Recognition): PageContent {
  const frame = frameOf(finds.sheet, degrees);
  const onSheet = (rect: Rect): Rect => transformRect(rect, frame.toSheet);
  const own = finds.layers.map((layer) => ({ ...layer, runs: layer.runs.filter((run) => !run.garbled) }));
  // The box of a slanting watermark would cover half the page.
  const known = own
    .filter((layer) => layer.frame.degrees % 90 === 0)
    .flatMap((layer) => layer.runs.map((run) => ({ ...transformRect(run, layer.frame.toSheet), size: run.size })));
  // A large stamp may lie over smaller words of the scan.
  const isKnown = (word: Run): boolean =>
    known.some((run) => run.size < 2 * word.size && holdsCentre(run, onSheet(word))) ||
    finds.fields.some((field) => holdsCentre(field, onSheet(word)));
  const found = runs.flatMap((run) => {
    const words = runToWords(run);
    return words.some(isKnown) ? words.filter((word) => !isKnown(word)) : run;
  });
  const parallel = own.find((layer) => layer.frame.degrees === degrees);
  const layers = [...own.filter((layer) => layer !== parallel), { frame, runs: [...(parallel?.runs ?? []), ...found] }];
  const figures = finds.figures.filter((figure) => !found.some((run) => holdsCentre(figure, onSheet(run))));
  const page = holdUpright({ ...finds, ocr: true, layers, figures });
  if (page.main.frame.degrees !== degrees || found.length === 0) return page;
  const toMain = compose(frame.toSheet, invert(page.main.frame.toSheet));
  // Where OCR read most of the page, its drawn "rules" may be the strokes of letters drawn as outlines.
  const keepsOwnRules = letterCount(own.flatMap((layer) => layer.runs)) > letterCount(found);
  const seen = rules.filter(
    (rule) => !keepsOwnRules || finds.figures.some((figure) => holdsCentre(figure, onSheet(rule))),
  );
  return { ...page, rules: [...(keepsOwnRules ? page.rules : []), ...seen.map((rule) => transformRect(rule, toMain))] };
}
