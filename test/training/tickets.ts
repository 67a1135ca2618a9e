const PROBLEMS = {
  billing: [
    'I was charged twice',
    'the invoice shows the wrong amount',
    'my refund has not been paid',
    'the fee went up',
  ],
  delivery: [
    'the parcel never arrived',
    'the courier left it next door',
    'shipping is a week late',
    'tracking stopped',
  ],
  login: ['I forgot my password', 'my account is locked', 'the sign-in code is refused', 'I cannot log in'],
};
const OPENINGS = ['Hello', 'Please help', 'Since Monday', 'For the second time', 'Good morning'];

/** Twenty distinct tickets for each of three topics. */
export const TICKETS = Object.entries(PROBLEMS).flatMap(([label, problems]) =>
  problems.flatMap((problem) => OPENINGS.map((opening) => ({ text: `${opening}: ${problem}`, label }))),
);

export const ticketsCsv = (rows = TICKETS) =>
  `text,topic\n${rows.map(({ text, label }) => `${text},${label}\n`).join('')}`;

export const TRAIN = ['train', 'tickets.csv', '--input-col', 'text', '--label-col', 'topic', '--name', 'topics'];
