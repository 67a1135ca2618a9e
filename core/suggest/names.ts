const MAX_NAME_LENGTH = 40;

/** A label or a title as the name of a field or a type: "Order #" gives `order_number`. */
export const toName = (text: string): string =>
  (
    text
      .normalize('NFC')
      .toLowerCase()
      .replace(/#|\b(?:no|nr)\b\.?$/, ' number')
      .match(/[\p{L}\p{M}\d]+/gu) ?? []
  )
    .join('_')
    .slice(0, MAX_NAME_LENGTH);
