import type { ASTNode } from '@marcbachmann/cel-js';

const COMPARISONS = ['==', '!=', '<', '<=', '>', '>='];

interface Rewriting {
  /** The variable that stands for a name, which may be a field's. */
  variable(name: string): string;
  comparison(left: string, operator: string, right: string): string;
  isList(name: string): boolean;
}

const isNull = (node: ASTNode): boolean => node.op === 'value' && node.args === null;

/** The field that `fields["Invoice no."]` names. */
function quotedField([object, key]: [ASTNode, ASTNode]): string | undefined {
  const isFields = object.op === 'id' && object.args === 'fields';
  return isFields && key.op === 'value' && typeof key.args === 'string' ? key.args : undefined;
}

/** An expression's source again, with its names and comparisons replaced. CEL lets no built-in operator be redefined. */
export function rewrite(root: ASTNode, { variable, comparison, isList }: Rewriting): string {
  const list = (nodes: ASTNode[]): string => nodes.map(write).join(', ');
  /** A list with no items is stored as null, and must still have a size. */
  const listSize = (name: string, [of]: ASTNode[]): string | undefined =>
    name === 'size' && of?.op === 'id' && isList(of.args)
      ? `(dyn(${write(of)}) == null ? 0 : size(${write(of)}))`
      : undefined;

  function write(node: ASTNode): string {
    switch (node.op) {
      case 'value':
        return node.input.slice(node.start, node.end);
      case 'id':
        return variable(node.args);
      case '.':
      case '.?':
        return `${write(node.args[0])}${node.op}${node.args[1]}`;
      case '[]':
      case '[?]': {
        const field = quotedField(node.args);
        return field === undefined ? `${write(node.args[0])}[${write(node.args[1])}]` : variable(field);
      }
      case 'call': {
        const [name, args] = node.args;
        // Every field is there, if only as null, so CEL's own `has` would always hold.
        if (name === 'has' && args.length === 1) return `(dyn(${list(args)}) != null)`;
        return listSize(name, args) ?? `${name}(${list(args)})`;
      }
      case 'rcall':
        return (
          listSize(node.args[0], [node.args[1]]) ?? `${write(node.args[1])}.${node.args[0]}(${list(node.args[2])})`
        );
      case 'list':
        return `[${list(node.args)}]`;
      case 'map':
        return `{${node.args.map(([key, value]) => `${write(key)}: ${write(value)}`).join(', ')}}`;
      case '?:':
        // CEL would refuse a fraction on one side and a whole number on the other.
        return `(${write(node.args[0])} ? dyn(${write(node.args[1])}) : dyn(${write(node.args[2])}))`;
      case '!_':
      case '-_':
        return `(${node.op[0]}${write(node.args)})`;
      default: {
        const [left, right] = [write(node.args[0]), write(node.args[1])];
        if (node.op === 'in') return `(${comparison(left, 'in', right)})`;
        if (!COMPARISONS.includes(node.op)) return `(${left} ${node.op} ${right})`;
        return node.args.some(isNull)
          ? `(dyn(${left}) ${node.op} dyn(${right}))`
          : `(${comparison(left, node.op, right)})`;
      }
    }
  }
  return write(root);
}
