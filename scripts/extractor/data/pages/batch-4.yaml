# Made-up documents with fictional parties. The engine is never changed to suit these.
schemas:
  a: &a
    number: { type: string, description: The invoice number. }
    date: { type: date, description: The day on which the invoice was issued. }
    seller: { type: party, description: The business that issued the invoice. }
    total: { type: number, description: "The total amount, including tax." }
    line_items:
      {
        type: array,
        description: The goods or services billed.,
        items:
          {
            type: object,
            properties: { description: { type: string }, quantity: { type: number }, amount: { type: number } },
          },
      }
documents:
  - name: print-shop
    fields: *a
    truth:
      {
        number: QP-20417,
        date: 2025-02-11,
        seller: Quenby Print Works Ltd,
        total: 529.2,
        line_items: [[A5 flyers on silk paper, 2000, 160], [Roller banner, 2, 236], [Artwork changes, 1, 45]],
      }
    html: |
      <div class=row><h1>Tax Invoice</h1><div style="text-align:right"><b>Quenby Print Works Ltd</b><br>Unit 4, Mill Lane<br>Stroud GL5 1AA</div></div><div class=row><div>Invoice to:<br>Harrowmere Cycling Club<br>2 Vicarage Road</div><div>Invoice no. QP-20417<br>Issued 11 February 2025<br>Pay by 13 March 2025</div></div><table class="wide last3">
      !Item|Quantity|Each|Net
      |A5 flyers on silk paper|2000|0.08|160.00
      |Roller banner|2|118.00|236.00
      |Artwork changes|1|45.00|45.00
      |3>Net total|441.00
      |3>VAT at 20%|88.20
      |3><b>Total payable</b>|<b>£529.20</b>
      </table>
  - name: software-subscription
    fields: *a
    truth:
      {
        number: 7F3A21C9-0012,
        date: 2024-11-01,
        seller: "Lumenfold, Inc.",
        total: 348,
        line_items: [[Team plan, 12, 288], [Extra storage, 3, 60]],
      }
    html: |
      <h2>Invoice</h2><table>
      |Invoice number|7F3A21C9-0012
      |Date of issue|November 1, 2024
      |Date due|November 15, 2024
      </table><div class=row><div><b>Lumenfold, Inc.</b><br>88 Pier Street<br>Oakland, California 94607</div><div><b>Bill to</b><br>Tessary Labs LLC<br>accounts@tessary.example</div></div><h3>$348.00 USD due November 15, 2024</h3><table class="wide last3">
      !Description|Qty|Unit price|Amount
      |Team plan|12|$24.00|$288.00
      |Extra storage|3|$20.00|$60.00
      ||Subtotal||$348.00
      ||Amount due||$348.00
      </table>
  - name: freelancer-letter
    fields: *a
    truth:
      {
        number: "2025/08",
        date: 2025-04-28,
        seller: Ilse Varnhagen Translations,
        total: 1185,
        line_items: [[Translation of the annual report, 14, 910], [Proofreading, 5, 275]],
      }
    html: |
      <p style="text-align:center"><b style="font-size:18pt">Ilse Varnhagen Translations</b><br>9 Canal Row, Leith</p><p>Morrowgate Foundation<br>12 High Street<br>Perth</p><p style="text-align:right">28 April 2025</p><p><b>Invoice 2025/08</b></p><p>For my work in April I charge as follows:</p><table class="wide last3">
      !Work|Hours|Rate|Fee
      |Translation of the annual report|14|65.00|910.00
      |Proofreading|5|55.00|275.00
      |3>Sum|1,185.00
      </table><p>Please pay within 30 days.</p>
  - name: facture
    fields: *a
    truth:
      {
        number: F2025-0331,
        date: 2025-03-24,
        seller: Menuiserie Orvaux SARL,
        total: 1836,
        line_items: [[Porte en chêne, 2, 1240], [Pose et finition, 5, 290]],
      }
    html: |
      <div class=row><div><b>Menuiserie Orvaux SARL</b><br>3 rue des Tanneurs<br>21000 Dijon</div><div><h2>FACTURE N° F2025-0331</h2>Date : 24/03/2025<br>Client : Hôtel Belmarais</div></div><table class="wide dark last3">
      !Désignation|Qté|P.U. HT|Montant HT
      |Porte en chêne|2|620,00|1 240,00
      |Pose et finition|5|58,00|290,00
      </table><table class=last1 style="margin-left:auto">
      |Total HT|1 530,00 €
      |TVA 20 %|306,00 €
      |Total TTC|1 836,00 €
      </table>
  - name: payslip
    fields:
      employee: { type: party }
      employer: { type: party }
      pay_date: { type: date }
      gross_pay: { type: number }
      net_pay: { type: number }
      employee_id: { type: string }
      bonus: { type: number }
    truth:
      {
        employee: Corin Ashdell,
        employer: Pellworth Foods Inc.,
        pay_date: 2025-05-30,
        gross_pay: 2640,
        net_pay: 2031.44,
        employee_id: E-4471,
        bonus: null,
      }
    html: |
      <h2>Pellworth Foods Inc.</h2><p>Earnings statement</p><table class=wide>
      |Employee name:|Corin Ashdell|Period:|05/12/2025 - 05/25/2025
      |Employee ID:|E-4471|Pay date:|05/30/2025
      </table><table class="wide last3">
      !Earnings|Hours|Current|Year to date
      |Regular|80|2,400.00|26,400.00
      |Overtime|6|240.00|1,120.00
      |Gross pay||2,640.00|27,520.00
      |Taxes||608.56|6,343.80
      |Net pay||2,031.44|21,176.20
      </table>
  - name: claim-form
    fields:
      policy_number: { type: string }
      claimant: { type: party, description: The person who makes the claim. }
      date_of_loss: { type: date }
      amount_claimed: { type: number }
      police_notified: { type: boolean }
      cause: { type: enum, labels: [fire, theft, water] }
      phone: { type: string }
    truth:
      {
        policy_number: HC-88-20931,
        claimant: Noor Tavistock,
        date_of_loss: 2025-01-19,
        amount_claimed: 3400,
        police_notified: false,
        cause: water,
        phone: 555-0177,
      }
    html: |
      <h2>Home contents claim</h2><p>Policy no.: HC-88-20931</p><p>Name of claimant: Noor Tavistock</p><p>Daytime telephone: 555-0177</p><p>Date of loss: January 19, 2025</p><p>Cause: ☐ Fire ☐ Theft ☒ Water</p><p>Were the police notified? ☐ Yes ☒ No</p><p>Amount claimed: $3,400</p><p>Signed on February 2, 2025</p>
  - name: delivery-note
    fields:
      delivery_number: { type: string }
      order_number: { type: string, description: The customer's purchase order. }
      ship_date: { type: date }
      carrier: { type: string }
      consignee: { type: party, description: Who receives the goods. }
      total_weight: { type: number }
      goods: { type: array, items: { type: object, properties: { sku: { type: string }, shipped: { type: number } } } }
    truth:
      {
        delivery_number: DN-550912,
        order_number: PO-7731,
        ship_date: 2025-08-14,
        carrier: Redfern Haulage,
        consignee: Ostrava Garden Centre,
        total_weight: 412,
        goods: [[TP-100, 40], [CB-220, 18], [WS-015, 6]],
      }
    html: |
      <div class=row><h2>Calloway Pots Ltd</h2><h2>Delivery note DN-550912</h2></div><p><b>Deliver to</b><br>Ostrava Garden Centre<br>London Road, Ely</p><table class=wide>
      !Your order|Shipped on|Carrier|Total weight (kg)
      |PO-7731|14 Aug 2025|Redfern Haulage|412
      </table><br><table class=wide>
      !SKU|Product|Ordered|Shipped
      |TP-100|Terracotta pot|40|40
      |CB-220|Compost bin|20|18
      |WS-015|Water butt stand|6|6
      </table>
  - name: hotel-folio
    fields:
      guest_name: { type: string }
      hotel: { type: party, description: The hotel that issued the bill. }
      check_in: { type: date }
      check_out: { type: date }
      room_number: { type: string }
      total_charges: { type: number }
    truth:
      {
        guest_name: Ansel Dray,
        hotel: The Wrenfield Hotel,
        check_in: 2025-09-15,
        check_out: 2025-09-17,
        room_number: "412",
        total_charges: 421.5,
      }
    html: |
      <h1 style="text-align:center">The Wrenfield Hotel</h1><div class=row><div>Guest: Ansel Dray<br>Company: Norhaven Tools</div><div>Room: 412<br>Arrival: 09/15/2025<br>Departure: 09/17/2025</div></div><table class="wide last1">
      !Date|Description|Charges
      |09/15/2025|Accommodation|189.00
      |09/16/2025|Restaurant|43.50
      |09/16/2025|Accommodation|189.00
      ||Total charges|421.50
      ||Paid by card|-421.50
      ||Balance|0.00
      </table>
