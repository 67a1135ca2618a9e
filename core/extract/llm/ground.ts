import type { JsonValue } from '../../document/results.ts';
import type { Conventions } from '../../fields/conventions.ts';
import { toNormalForm } from '../../fields/normal-form.ts';
import { overlaps, type TextRange } from '../../llm/document-text.ts';
import type { Field } from '../../pipeline/fields.ts';
import { type Located, locatorOf } from './locate.ts';
import { type Claim, valueAt } from './slots.ts';
import { type Support, supportOf } from './support.ts';

const SHOWN_CHARACTERS = 80;

/** A claim after it has been checked against the document. */
export interface Finding {
  value: JsonValue;
  /** Unset where the value is null or could not be grounded. */
  support?: Support;
  /** For a value that has no form: what stands there, or what the model said. */
  text?: string;
  warnings: string[];
  probability?: number;
}

export interface Scope {
  /** The passages that the model was shown, which are searched first. */
  shown: TextRange[];
  /** Places that other findings have taken, used only when there is no other. */
  taken?: (support: Support) => boolean;
}

export type Grounder = (claim: Claim, field: Field, scope: Scope) => Finding;

/** The model said that there is no such value. */
export const isEmpty = ({ value, warnings }: Finding): boolean => value === null && warnings.length === 0;

function shown(value: JsonValue): string {
  const json = JSON.stringify(value);
  return json.length > SHOWN_CHARACTERS ? `${json.slice(0, SHOWN_CHARACTERS)}…` : json;
}

/** A part that has no form becomes null and adds to `problems`; the rest of its row is kept. */
function formed(raw: JsonValue, field: Field, conventions: Conventions, problems: string[]): JsonValue {
  if (field.type === 'array' && Array.isArray(raw)) {
    return raw.map((item) => formed(item, field.items, conventions, problems)).filter((item) => item !== null);
  }
  if (field.type === 'object' && typeof raw === 'object' && raw !== null && !Array.isArray(raw)) {
    const parts = Object.entries(field.properties).map(([name, part]) => {
      return [name, formed((valueAt(raw, [name]) ?? null) as JsonValue, part, conventions, problems)] as const;
    });
    return parts.every(([, value]) => value === null) ? null : Object.fromEntries(parts);
  }
  const form = toNormalForm(raw, field, conventions);
  if (!form.ok) problems.push(`${form.problem}, so it is left empty`);
  return form.ok ? form.value : null;
}

/** Checks claims against a document's text. */
export function grounderOf(text: string, conventions: Conventions): Grounder {
  const locator = locatorOf(text);

  function placesOf(quote: string, { shown }: Scope): Located[] {
    const places = locator.find(quote);
    const seen = places.filter((place) => shown.some((passage) => overlaps(passage, place)));
    return seen.length > 0 ? seen : places;
  }

  function bestSupport(value: JsonValue, field: Field, places: Located[], scope: Scope): Support | undefined {
    let repeated: Support | undefined;
    for (const { start, end, whole } of places) {
      const support = supportOf(value, field, { text, start, end, conventions });
      // The word that a quote left out may have been "not".
      if (!support || (!whole && support.strength === 'judged' && support.warning === undefined)) continue;
      if (!scope.taken?.(support)) return support;
      repeated ??= support;
    }
    return repeated;
  }

  return ({ value: raw, quote, probability }, field, scope) => {
    const warnings: string[] = [];
    const value = formed(raw, field, conventions, warnings);
    if (value === null && warnings.length === 0) return { value, warnings, probability };
    const said = typeof raw === 'string' ? raw : JSON.stringify(raw);
    const places = placesOf(quote?.trim() || (typeof raw === 'string' ? raw : ''), scope);
    const [first] = places;
    if (value === null) return { value, warnings, text: first ? text.slice(first.start, first.end) : said };
    const support = bestSupport(value, field, places, scope);
    if (support?.warning) warnings.push(support.warning);
    if (!support) {
      const reason = first
        ? `does not follow from the words that it quoted, ${shown(text.slice(first.start, first.end))}`
        : 'could not be found in the document';
      warnings.push(`the model's value ${shown(value)} ${reason}; check it by hand`);
    }
    return { value, support, warnings, probability };
  };
}
