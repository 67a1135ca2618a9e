name: invoices

types:
  invoice:
    description: A seller's bill for goods or services.
    fields:
      invoice_number: { type: identifier, description: The invoice number., required: true }
      invoice_date: { type: date, description: The day on which the invoice was issued. }
      due_date: { type: date, description: The day by which the invoice must be paid. }
      seller: { type: party, description: The business that issued the invoice. }
      buyer: { type: party, description: The customer who is billed. }
      currency: { type: string, description: "The currency of the invoice, such as EUR or USD." }
      net_amount: { type: number, description: The total before tax. }
      tax_amount: { type: number, description: The total VAT or sales tax. }
      total: { type: number, description: "The total amount, including tax.", required: true }
      line_items:
        type: array
        description: The goods or services billed.
        items:
          type: object
          properties: { description: string, quantity: number, unit_price: number, amount: number }
    checks:
      adds_up: total == net_amount + tax_amount
      due_after_issue: due_date >= invoice_date

tables: { metadata: true, child_tables: true }
