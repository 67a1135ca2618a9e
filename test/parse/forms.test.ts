import { PDFDocument } from 'pdf-lib';
import { expect, test } from 'vitest';
import { line, rawPdf } from './raw-pdf.ts';
import { texts, useParser } from './read.ts';

const parse = useParser();

async function filledForm() {
  const labels = [
    line('Tenant:', 72, 100),
    line('Country:', 72, 140),
    line('Pets', 92, 180),
    line('Parking', 92, 220),
    line('Agent:', 72, 260),
    line('PIN:', 72, 300),
  ];
  const pdf = await PDFDocument.load(await rawPdf([labels.join('')]));
  const [form, page] = [pdf.getForm(), pdf.getPage(0)];
  const beside = (top: number) => ({ x: 130, y: 788 - top, width: 150, height: 16 });
  const before = (top: number) => ({ x: 72, y: 790 - top, width: 12, height: 12 });
  const text = (name: string, top: number, value: string) => {
    const field = form.createTextField(name);
    field.setText(value);
    field.addToPage(page, beside(top));
    return field;
  };
  text('Text1', 100, 'Zoë Quill');
  text('Text2', 260, '');
  text('Text3', 300, '4711').enablePassword();
  text('Reference', 500, 'OY-17');
  const country = form.createDropdown('Choice1');
  country.addOptions(['Norway', 'Chile']);
  country.select('Chile');
  country.addToPage(page, beside(140));
  form.createCheckBox('Box1').addToPage(page, before(180));
  form.createCheckBox('Box2').addToPage(page, before(220));
  form.getCheckBox('Box2').check();
  return pdf;
}

test('filled fields are given under their printed labels; empty and secret ones are left out', async () => {
  const { elements } = await parse((await filledForm()).save());
  const fields = elements.filter(({ type }) => type === 'form_field');
  expect(fields.map(({ text }) => text)).toEqual([
    'Tenant: Zoë Quill',
    'Country: Chile',
    'Parking: checked',
    'Reference: OY-17',
  ]);
  expect(fields[0]?.box).toEqual([129.5, 87.5, 280.5, 104.5]);
});

test('the values of a flattened form are read once, beside their labels', async () => {
  const pdf = await filledForm();
  pdf.getForm().flatten();
  const text = texts(await parse(pdf.save())).join('\n');
  expect(text).toMatch(/Tenant:\sZoë Quill/);
  expect(text.match(/Chile/g)).toHaveLength(1);
});
