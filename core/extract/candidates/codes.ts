import { findDates } from '../../fields/dates.ts';
import { type Found, matchAt } from '../../fields/found.ts';
import { fieldType } from '../../fields/registry.ts';
import { type Body, perBody } from '../text/body.ts';
import { holding, spanOf, type ValueCandidate, within } from './candidate.ts';

const WEB_ADDRESS = /\b(?:https?:\/\/|www\.)[^\s"<>()]{2,200}[\w/]/gi;
/** Further groups of "AB 1234 5678" or "2024 - 17". */
const MORE_GROUPS = /(?:(?: ?[-/] ?| )(?:[A-Z]{0,4}\d[A-Z\d/-]*|[A-Z]{1,2})(?![\p{L}\d]|[.,:]\d)){1,6}/uy;
const PREFIX_BEFORE = /(?<![\p{L}\d])(?!NO|NR|ID)[A-Z]{1,4}[ .-]$/u;

const found = (type: 'email' | 'phone' | 'identifier'): ((body: Body) => Found<unknown>[]) =>
  perBody((body) => fieldType(type).find?.(body.text, body.conventions) ?? []);
const [emailsOf, phonesOf, identifiersOf] = [found('email'), found('phone'), found('identifier')];

const toCandidates = (all: Found<unknown>[], implies: string): ValueCandidate[] =>
  all.map(({ start, end, value }) => ({ start, end, value: String(value), traits: [], implies }));

export const emailCandidates = (body: Body): ValueCandidate[] => toCandidates(emailsOf(body), 'email');
export const phoneCandidates = (body: Body): ValueCandidate[] => toCandidates(phonesOf(body), 'phone');
export const urlCandidates = (body: Body): ValueCandidate[] =>
  toCandidates(
    [...body.text.matchAll(WEB_ADDRESS)].map((match) => ({ ...spanOf(match), value: match[0] })),
    'website url',
  );

/** Every code with a digit, also with the groups that follow it and with the letters before it. */
export const codeCandidates = perBody((body): ValueCandidate[] => {
  const dates = findDates(body.text, body.conventions);
  const toCode = (start: number, end: number, cut: Record<string, unknown>): ValueCandidate => {
    const value = body.printed({ start, end });
    const traits = holding({
      ...cut,
      inDate: within(dates, { start, end }),
      inPhone: within(phonesOf(body), { start, end }),
      digitsOnly: /^\d+$/.test(value),
      tiny: value.length < 3,
      year: /^(?:19|20)\d\d$/.test(value),
      decimal: /^\d+\.\d\d?$/.test(value),
      lowerCase: /\p{Ll}/u.test(value),
      inTime: /^:\d/.test(body.after(end, 2)) || /\d:$/.test(body.before(start, 2)),
      numbering: /^[.)] /.test(body.after(end, 2)) && value.length < 3,
      afterNumberSign: /(?:#|\b(?:no|nr|n°))[.: ]{0,3}$/i.test(body.before(start, 7)),
    });
    return { start, end, value, traits, evidence: [['length', Math.log(value.length) / 3]] };
  };
  const all = identifiersOf(body);
  return all.flatMap(({ start, end }, index) => {
    const more = matchAt(MORE_GROUPS, body.text, end)?.[0].length ?? 0;
    const prefix = PREFIX_BEFORE.exec(body.before(start, 6))?.[0].length ?? 0;
    const followsCode = /^ ?[-/]? ?$/.test(body.text.slice(all[index - 1]?.end ?? 0, start).slice(0, 4)) && index > 0;
    return [
      toCode(start, end, { cutEnd: more, cutStart: prefix, followsCode }),
      ...(more && !followsCode ? [toCode(start, end + more, { grouped: true, cutStart: prefix })] : []),
      ...(prefix ? [toCode(start - prefix, end + more, { prefixed: true, grouped: more })] : []),
    ];
  });
});
