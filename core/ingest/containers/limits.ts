import { GoldleafError } from '../../util/errors.ts';

// Each limit counts over a file and all the containers nested in it.

export const MAX_DEPTH = 5;
export const MAX_MEMBERS = 10_000;
export const MAX_UNPACKED_BYTES = 2 * 2 ** 30;

const EXCESSES = {
  depth: `has containers nested more than ${MAX_DEPTH} deep`,
  count: `holds more than ${MAX_MEMBERS.toLocaleString('en-US')} files`,
  size: `unpacks to more than ${MAX_UNPACKED_BYTES / 2 ** 30} GB`,
};

export const OVER_LIMIT = 'container_too_large';

export const overLimit = (fileName: string, limit: keyof typeof EXCESSES): GoldleafError =>
  new GoldleafError(
    'input',
    OVER_LIMIT,
    `"${fileName}" ${EXCESSES[limit]}; unpack it yourself, and drop its documents`,
  );
