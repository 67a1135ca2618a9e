import type { JSX } from 'preact';
import type { JsonValue } from '../../../core/document/results.ts';
import type { Field } from '../../../core/pipeline/fields.ts';
import { Icon, IconButton } from '../icon.tsx';
import { Action } from '../parts.tsx';
import { label, valueInWords } from '../words.ts';
import { firstInput, partOf, type ValuePath } from './draft.ts';

const HINTS: Partial<Record<Field['type'], string>> = {
  date: '2024-03-15, or March 15, 2024',
  duration: '24 months',
  money: '$9,000/month',
  amount: 'EUR 1250.50',
  percent: '12.5%',
  email: 'name@example.com',
  phone: '+1 202 555 0143',
  address: 'Street, town and postcode',
  identifier: 'As printed',
};

/** Which keys a phone shows. */
const KEYBOARDS: Partial<Record<Field['type'], 'email' | 'tel' | 'decimal'>> = {
  email: 'email',
  phone: 'tel',
  percent: 'decimal',
};

interface InputsProps {
  field: Field;
  value: JsonValue;
  path: ValuePath;
  title: string;
  /** A choice that cannot be left empty, and whose labels are names from the pipeline file. */
  isType?: boolean;
  onChange(path: ValuePath, value: JsonValue, focus: ValuePath): void;
  onFocus(path: ValuePath): void;
}

function ListInputs({ items, ...props }: InputsProps & { items: Field }): JSX.Element {
  const { value, path, title, onChange } = props;
  const list = Array.isArray(value) && value.length > 0 ? value : [null];
  const change = (next: JsonValue[], at: number): void => onChange(path, next, [...path, at, ...firstInput(items)]);
  return (
    <div class="list-inputs">
      {list.map((item, at) => (
        <div key={at}>
          <Inputs {...props} field={items} value={item} path={[...path, at]} title={`${title} ${at + 1}`} />
          <IconButton
            icon="close"
            label={`Remove ${title} ${at + 1}`}
            onClick={() => change(list.toSpliced(at, 1), Math.max(0, at - 1))}
          />
        </div>
      ))}
      <Action onClick={() => change([...list, null], list.length)}>
        <Icon name="plus" /> Add
      </Action>
    </div>
  );
}

/** The inputs for a value of any shape. The server puts what is typed in its field's form. */
export function Inputs(props: InputsProps): JSX.Element {
  const { field, value, path, title, isType, onChange, onFocus } = props;
  if (field.type === 'array') return <ListInputs {...props} items={field.items} />;
  if (field.type === 'object') {
    return (
      <div class="object-inputs">
        {Object.entries(field.properties).map(([name, property]) => (
          <div key={name}>
            <span>{label(name)}</span>
            <Inputs
              {...props}
              field={property}
              value={partOf(value, name)}
              path={[...path, name]}
              title={`${title}: ${label(name)}`}
            />
          </div>
        ))}
      </div>
    );
  }
  const shared = {
    'aria-label': title,
    'data-path': path.join('.'),
    value: valueInWords(value, field),
    onFocus: () => onFocus(path),
    onInput: ({ currentTarget }: { currentTarget: { value: string } }) => onChange(path, currentTarget.value, path),
  };
  const labels = field.type === 'enum' ? field.labels : field.type === 'boolean' ? ['yes', 'no'] : undefined;
  if (!labels)
    return (
      <input
        {...shared}
        type="text"
        dir="auto"
        autocomplete="off"
        spellcheck={field.type === 'string'}
        inputMode={KEYBOARDS[field.type]}
        placeholder={HINTS[field.type]}
      />
    );
  return (
    <select {...shared}>
      {!isType && <option value="">(absent)</option>}
      {labels.map((each) => (
        <option key={each} value={each}>
          {isType ? label(each) : each}
        </option>
      ))}
    </select>
  );
}
