name: contracts

types:
  contract:
    description: An agreement between two or more parties.
    fields:
      parties: { type: array, items: party, description: Legal name of every party., required: true }
      agreement_date: { type: date, description: The date of the agreement. }
      effective_date: { type: date, description: The day on which the agreement takes effect. }
      expiration_date: { type: date, description: The day on which the initial term ends. }
      term: { type: duration, description: The length of the initial term. }
      governing_law: { type: place, description: The state or country whose law governs the agreement. }
      termination_for_convenience: { type: boolean, description: "Can a party terminate the agreement without cause, by giving notice?" }
      liability_cap: { type: boolean, description: "Is a party's liability capped or limited?" }
    checks:
      ends_after_start: expiration_date >= effective_date

tables: { metadata: true, child_tables: true }
