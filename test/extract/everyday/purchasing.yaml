name: purchasing
types:
  purchase_order:
    description: A buyer orders goods from a vendor.
    fields:
      po_number: { type: string, description: The purchase order number. }
      order_date: { type: date }
      delivery_date: { type: date }
      vendor: { type: party }
      buyer: { type: party, description: The company that issues the order. }
      account_no: { type: string }
      currency: { type: enum, labels: [USD, EUR, GBP] }
      total: { type: number }
      lines:
        type: array
        items:
          {
            type: object,
            properties:
              {
                sku: { type: string },
                description: { type: string },
                quantity: { type: integer },
                unit_price: { type: number },
                amount: { type: number },
              },
          }
  resume:
    description: A person's CV.
    fields:
      name: { type: string, description: The candidate's full name. }
      email: { type: string }
      phone: { type: string }
      current_employer: { type: party }
      skills: { type: array, items: { type: string } }
