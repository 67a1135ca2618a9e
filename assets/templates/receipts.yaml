name: receipts

types:
  receipt:
    description: A till receipt from a shop or a restaurant.
    fields:
      merchant: { type: party, description: The business that issued the receipt. }
      address: { type: address, description: The address of the business. }
      phone: { type: phone, description: The telephone number of the business. }
      date: { type: date, description: The date of the purchase., required: true }
      tax_amount: { type: number, description: The total VAT or sales tax. }
      total: { type: number, description: "The total amount paid, including tax.", required: true }
    checks:
      tax_within_total: abs(tax_amount) <= abs(total)

tables: { metadata: true, child_tables: true }
