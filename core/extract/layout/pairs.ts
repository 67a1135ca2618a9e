import { findDates } from '../../fields/dates.ts';
import { nameToWords } from '../question/terms.ts';
import type { Form } from './form.ts';
import { asideMeanings, labelMeanings, NUMBERING } from './labels.ts';
import { hasRole, labelsSum } from './meanings.ts';
import { type Place, placeAt, placeOf, placesAround } from './places.ts';
import { datesIn } from './running-dates.ts';
import { cellsOf, type Snippet, textOf } from './snippets.ts';
import { firstBoxIn } from './ticks.ts';

export interface Labelled {
  label: string[];
  /** The heading that it stands under, and what it says in brackets. */
  scope: string[];
  /** Where it is printed. */
  snippet?: Snippet;
  places(): Place[];
}

const LONGEST_LABEL = 90;
const [MOST_WORDS_IN_ALTERNATIVES, ALTERNATIVE_TIE] = [7, 0.85];
const BEFORE_COLON = /^(.*?\p{L}[^:]*?) ?(?::(?!\/\/)|\?|\.{3,}|_{2,})[\s_.:]*/u;
/** "Invoice No. 123", "Total $45.00": words, and perhaps a rate, before a token that has a digit. */
const BEFORE_FIGURE =
  /^(\p{L}[\p{L} .'’/°#&-]*?(?: \(?@? ?[\d.,]+ ?%\)?)?)(?: |(?<=#))(?=(?:(?:[A-Z]{3}|[$€£]) )?\S*\d(?![\d.,]* ?%\)? \S*\d))/u;

function snippetToLabelled(form: Form, snippet: Snippet, heading: string[]): Labelled[] {
  const { text } = snippet;
  const scope = [...heading, ...asideMeanings(text)];
  const inline = (words: string, from: number, tie: number): Labelled => ({
    label: labelMeanings(words),
    scope,
    snippet,
    places: () => {
      const place = placeAt(form, snippet, tie);
      return [{ ...place, lines: [{ ...snippet, start: snippet.start + from }, ...place.lines.slice(1)] }];
    },
  });
  const colon = BEFORE_COLON.exec(text);
  if (colon?.[1] && colon[0].length < text.length && !/\d:\d/.test(text.slice(0, colon[0].length + 1)))
    return [inline(colon[1], colon[0].length, 1)];
  if (text.length > LONGEST_LABEL) return [];
  const label = labelMeanings(text);
  const alone = { label, scope, snippet, places: () => placesAround(form, snippet, label) };
  const figure = BEFORE_FIGURE.exec(text);
  const from = Math.min(figure?.[0].length ?? Infinity, findDates(text)[0]?.start ?? Infinity, firstBoxIn(text));
  if (from === 0 || from >= text.length) return [alone];
  return [alone, inline(text.slice(0, from), from, 0.97)];
}

/** The labels within one: "Shipper/Exporter", "Invoice no. and date", "Terms of delivery (Incoterms)". */
function alternativesTo(labelled: Labelled): Labelled[] {
  const [words = ''] = labelled.snippet?.text.split(/:|\d{2}/) ?? [];
  const parts = words.replace(NUMBERING, '').split(/ ?\/ ?| (?:and|or|&) |\(/);
  const labels = parts.filter((part) => part.length > 2).map(labelMeanings);
  const kind = labels[0]?.filter((meaning) => hasRole(meaning, 'document')) ?? [];
  const places = (): Place[] => labelled.places().map((place) => ({ ...place, tie: ALTERNATIVE_TIE * place.tie }));
  if (labels.length < 2 || labelsSum(labelled.label) || words.split(' ').length > MOST_WORDS_IN_ALTERNATIVES) return [];
  return labels
    .filter((label) => label.length > 0 && label.join() !== labelled.label.join())
    .map((label) => ({ ...labelled, label: [...new Set([...kind, ...label])], places }));
}

/** A figure in a table is labelled by its row and its column together: "Gross pay", "Year to date". */
function crossings(form: Form): Labelled[] {
  const tables = new Set(form.snippets.flatMap(({ element, cell }) => (cell ? element : [])));
  return [...tables].flatMap((table) => {
    const [header = [], ...rows] = cellsOf(table);
    const headings = header.map((cell) => labelMeanings(textOf(cell)));
    if (header.length < 3 || header.slice(1).some((cell) => /^\P{L}*\d[.,]\d/u.test(textOf(cell)))) return [];
    return rows.flatMap((cells) => {
      const stub = cells.find((cell) => /\p{L}/u.test(textOf(cell)));
      const rowLabel = stub ? labelMeanings(textOf(stub)) : [];
      return cells.flatMap((cell, index) =>
        rowLabel.length === 0 || cell === stub || cell.start === cell.end
          ? []
          : {
              label: [...new Set([...rowLabel, ...(headings[index] ?? [])])],
              scope: [],
              places: () => [placeOf([cell], 0.9)],
            },
      );
    });
  });
}

/** A capitalised label with a colon, or the first cell of a table's row of two. */
const isPlainPair = ({ text, cell, element }: Snippet): boolean =>
  /^\p{Lu}[^:]*:/u.test(text) || (cell?.column === 0 && element.rows?.[0]?.length === 2);

/** Everything on a form that may be a label, in reading order. */
export function findLabelled(form: Form): Labelled[] {
  let scope: string[] = [];
  const printed = form.snippets.flatMap((snippet) => {
    const labelled = snippetToLabelled(form, snippet, scope);
    if (snippet.element.type === 'section_header') scope = labelMeanings(snippet.text);
    return form.isLaidOut || isPlainPair(snippet)
      ? [...labelled, ...labelled.slice(-1).flatMap(alternativesTo), ...datesIn(form, snippet)]
      : [];
  });
  const filled = form.fields.map((element): Labelled => {
    const cut = element.text.indexOf(': ');
    const label = element.text.slice(0, cut);
    const lines = [{ element, start: cut + 2, end: element.text.length }];
    return {
      label: labelMeanings(label.includes(' ') ? label : nameToWords(label)),
      scope: asideMeanings(label),
      places: () => [placeOf(lines, 1)],
    };
  });
  return [...filled, ...printed, ...crossings(form)];
}
