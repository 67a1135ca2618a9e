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

  affiliate_agreement:
    description: One side sends customers to the other, or resells for it, and earns a commission or a share of revenue.
    fields:
      party_1_name: { type: party, description: "Legal name of the first party, not a role such as Affiliate or Company." }
      party_2_name: { type: party, description: "Legal name of the second party, not a role such as Affiliate or Company." }
      commission_rate: { type: money, description: "The main commission or revenue share, such as 20% of net sales or $40 per referral." }
      payment_frequency: { type: string, description: "How often or how soon commissions are paid, such as monthly, quarterly or net 30." }

  marketing_agreement:
    description: One side markets, promotes, advertises or distributes for the other.
    fields:
      party_1_name: { type: party, description: Legal name of the first party. }
      party_2_name: { type: party, description: Legal name of the second party. }
      effective_date: { type: date, description: The day on which the agreement takes effect. }
      territory: { type: place, description: "The territory covered, as a place name. Empty where none is named or it is left to an exhibit." }

  consulting_agreement:
    description: A person or a firm gives advice or professional services as an independent contractor.
    fields:
      company_name: { type: party, description: Legal name of the company that hires the consultant. }
      consultant_name: { type: party, description: "Legal name of the consultant, a person or a firm." }
      compensation_amount: { type: money, description: "The consultant's fee with its currency and period, such as $200/hour or $9,000/month." }
      effective_date: { type: date, description: The day on which the agreement takes effect. }

  hosting_agreement:
    description: One side hosts the other's website, servers or applications, or runs its infrastructure.
    fields:
      provider_name: { type: party, description: Legal name of the party that provides the hosting. }
      customer_name: { type: party, description: Legal name of the customer. }
      effective_date: { type: date, description: The day on which the agreement takes effect. }
      term_length: { type: duration, description: "The initial term in digits, such as 24 months, or the event that ends it, such as until the license ends." }

  escrow_agreement:
    description: A neutral agent keeps source code or other materials, and releases them when agreed events occur.
    fields:
      owner_name: { type: party, description: "Legal name of the owner, depositor or developer of the materials." }
      licensee_name: { type: party, description: Legal name of the licensee or beneficiary. }
      escrow_agent_name: { type: party, description: Legal name of the escrow agent. }
      software_name: { type: string, description: Name of the software or materials held in escrow. }
