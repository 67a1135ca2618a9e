# The pipeline that "npm start" runs: invoices, receipts, and the five bundled kinds of contract.
name: examples
tables: { metadata: true, child_tables: true }

types:
  invoice:
    description: A bill for goods or services.
    fields:
      number: { type: identifier, description: The invoice number., required: true }
      date: { type: date, description: The day on which the invoice was issued. }
      seller: { type: party, description: The business that issued the invoice. }
      total: { type: number, description: "The total amount, including tax." }
      net_amount: { type: number, description: The subtotal before tax. }
      tax_amount: { type: number, description: The amount of sales tax or VAT. }
      line_items:
        description: The goods or services billed.
        items:
          properties: { description: string, quantity: number, unit_price: number, amount: number }
    checks:
      adds_up: total == net_amount + tax_amount

  receipt:
    description: A shop's till receipt for a purchase that has been paid.
    fields:
      shop: { type: party, description: The name of the shop. }
      date: { type: date, description: The day of the purchase. }
      total: { type: number, description: The total amount paid. }
