import { asDict, nameOf } from './internals.ts';
import type { CoreDocument, Dict } from './internals.types.ts';

const MAX_EXPRESSION_DEPTH = 16;

/** The layers of a document, as they are set when it is opened. */
export class OptionalContent {
  readonly exists: boolean;
  private readonly xref: CoreDocument['xref'];
  private readonly settings: Dict | undefined;
  private readonly shown = new Map<string | null, boolean>();

  constructor({ xref }: CoreDocument) {
    this.xref = xref;
    this.settings = asDict(asDict(xref.getCatalogObj().get('OCProperties'))?.get('D'));
    this.exists = this.settings !== undefined;
    for (const group of this.dicts(this.settings?.get('ON'))) this.shown.set(group.objId, true);
    for (const group of this.dicts(this.settings?.get('OFF'))) this.shown.set(group.objId, false);
  }

  /** `value` is a layer, a rule about layers, or anything else, which hides nothing. */
  hides(value: unknown): boolean {
    const dict = this.exists ? asDict(value) : undefined;
    const type = nameOf(dict?.get('Type'));
    if (!dict || (type !== 'OCG' && type !== 'OCMD')) return false;
    if (type === 'OCG') return !this.isOn(dict);
    if (Array.isArray(dict.get('VE'))) return !this.evaluate(dict.get('VE'), 0);
    const states = this.dicts(dict.get('OCGs')).map((group) => this.isOn(group));
    const policy = nameOf(dict.get('P')) ?? 'AnyOn';
    const fits = (on: boolean): boolean => on === policy.endsWith('On');
    return states.length > 0 && !(policy.startsWith('All') ? states.every(fits) : states.some(fits));
  }

  /** A layer that is only for printing says so in its usage. */
  private isOn(group: Dict): boolean {
    const view = nameOf(asDict(asDict(group.get('Usage'))?.get('View'))?.get('ViewState'));
    return view !== 'OFF' && (this.shown.get(group.objId) ?? nameOf(this.settings?.get('BaseState')) !== 'OFF');
  }

  private evaluate(reference: unknown, depth: number): boolean {
    const expression = this.xref.fetchIfRef(reference);
    const group = asDict(expression);
    if (group) return this.isOn(group);
    if (!Array.isArray(expression) || depth > MAX_EXPRESSION_DEPTH) return true;
    const values = expression.slice(1).map((operand) => this.evaluate(operand, depth + 1));
    const operator = nameOf(expression[0]);
    return operator === 'Not' ? !values[0] : operator === 'And' ? values.every(Boolean) : values.some(Boolean);
  }

  private dicts(list: unknown): Dict[] {
    return [list].flat().flatMap((item) => asDict(this.xref.fetchIfRef(item)) ?? []);
  }
}
