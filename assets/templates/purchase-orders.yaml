name: purchase-orders

types:
  purchase_order:
    description: A buyer orders goods or services from a vendor.
    fields:
      order_number: { type: identifier, description: The purchase order (PO) number., required: true }
      order_date: { type: date, description: The day on which the order was placed. }
      delivery_date: { type: date, description: The day by which the goods are to be delivered. }
      buyer: { type: party, description: The company that issues the order. }
      vendor: { type: party, description: The vendor or supplier that receives the order. }
      ship_to: { type: address, description: The address to ship or deliver to. }
      total: { type: number, description: The total amount of the order. }
      line_items:
        type: array
        description: The goods or services ordered.
        items:
          type: object
          properties: { description: string, quantity: number, unit_price: number, amount: number }
    checks:
      delivered_after_order: delivery_date >= order_date

tables: { metadata: true, child_tables: true }
