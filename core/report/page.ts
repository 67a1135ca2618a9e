import { readFileSync } from 'node:fs';
import { packagePath } from '../util/paths.ts';
import { type Content, Html, html } from './html.ts';

/** One self-contained file. Its policy forbids scripts and requests, whatever the text in it. */
export function reportPage({ title, subtitle }: { title: string; subtitle: Content }, ...body: Content[]): string {
  const style = new Html(readFileSync(packagePath('assets/report.css'), 'utf8'));
  return html`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${title} · Goldleaf</title>
<style>${style}</style>
</head>
<body>
<header><p class="brand">Goldleaf</p><h1>${title}</h1><p class="muted">${subtitle}</p></header>
<main>${body}</main>
</body>
</html>
`.markup;
}

/** `lead` is a sentence on how to read the section; it may be empty. */
export function section(heading: string, lead: Content, ...body: Content[]): Html {
  return html`<section><h2>${heading}</h2>${lead && html`<p class="muted">${lead}</p>`}${body}</section>\n`;
}

export interface Headline {
  label: string;
  value: string;
  note?: Content;
}

export function headlines(figures: Headline[]): Html {
  const cards = figures.map(
    ({ label, value, note }) =>
      html`<div><dt>${label}</dt><dd>${value}${note && html`<small>${note}</small>`}</dd></div>`,
  );
  return html`<dl class="headlines">${cards}</dl>\n`;
}

/** Two to a row, or one on a narrow screen. */
export const sideBySide = (...items: Content[]): Html =>
  html`<div class="pair">${items.map((item) => html`<div>${item}</div>`)}</div>`;

/** Hidden until its summary is clicked. */
export const folded = (summary: string, ...body: Content[]): Html =>
  html`<details><summary>${summary}</summary>${body}</details>`;

export const warning = (text: Content): Html => html`<p class="warning">${text}</p>`;

/** Coloured text: `good` is green, `bad` red, `muted` grey. */
export const toned = (tone: 'good' | 'bad' | 'muted', text: Content): Html =>
  html`<span class="${tone}">${text}</span>`;
