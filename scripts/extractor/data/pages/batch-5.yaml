# Made-up documents with fictional parties, whose subject is named by their title.
documents:
  - name: cv-centred
    fields:
      {
        name: { type: string, description: The candidate's name. },
        email: { type: string },
        phone: { type: string },
        date_of_birth: { type: date },
        city: { type: place },
      }
    truth: { name: Oswin T. Brackley, email: oswin@brackley.example, phone: (555) 014-2290, city: "Salem, Oregon" }
    html: <div class=centre><h1>Oswin T. Brackley</h1>oswin@brackley.example • (555) 014-2290 • Salem, Oregon</div><h3>Experience</h3><p>Site Manager, Fenwold Builders LLC, 2018 to present<br>Foreman, Marlow Homes, 2012 to 2018</p><h3>Education</h3><p>Tamley College, 2011</p>
  - name: cv-plain
    fields:
      { full_name: { type: string }, email: { type: email }, address: { type: address }, referee: { type: party } }
    truth: { full_name: Ilka Varnesi, email: ilka.v@post.example, address: "18 Quarry Lane, Dover, DE 19901" }
    html: <h2>Ilka Varnesi</h2><p>18 Quarry Lane<br>Dover, DE 19901<br>ilka.v@post.example</p><h3>Work History</h3><p>Pinefold Clinic<br>Staff Nurse since March 2016</p><h3>Languages</h3><p>English, Hungarian</p>
  - name: cv-with-title
    fields:
      {
        candidate_name: { type: party, description: The person whose resume this is. },
        job_title: { type: string, description: The current job title. },
        phone: { type: phone },
      }
    truth: { candidate_name: DARIO PELLWICK, job_title: Senior Software Engineer, phone: +44 20 7946 0123 }
    html: <h1>DARIO PELLWICK</h1><p>Senior Software Engineer<br>+44 20 7946 0123</p><h3>Profile</h3><p>Twelve years of building payment systems for banks and shops.</p><h3>Employment</h3><p>Norrbeck Systems Ltd, London</p>
  - name: speaker-profile
    fields:
      {
        name: { type: party, description: The full name of the person. },
        website: { type: string },
        fee: { type: number },
      }
    truth: { name: Maren Holquist, website: www.holquist.example }
    html: <h1>Maren Holquist</h1><p>www.holquist.example</p><h3>Biography</h3><p>She studied with Anton Gresley and has taught at Osterley University for 14 years.</p>
  - name: application-cv
    fields:
      {
        applicant: { type: string, description: The applicant's full name. },
        name: { type: string },
        nationality: { type: string },
      }
    truth: { applicant: Yusra Kendalle, name: Yusra Kendalle, nationality: Canadian }
    html: "<div class=centre><h1>Yusra Kendalle</h1>yusra@mail.example | 555-013-7781</div><p>Nationality: Canadian</p><h3>Career Summary</h3><p>Accountant, Rosward Partners, 2014 to 2023</p>"
  - name: data-sheet
    fields:
      {
        product_name: { type: string, description: The name of the product. },
        weight: { type: number },
        manufacturer: { type: party },
        expiry_date: { type: date },
      }
    truth: { product_name: Quillon Pump 40, weight: 12.5, manufacturer: Garfen Hydraulics GmbH }
    html: "<h1>Quillon Pump 40</h1><h3>Technical Data</h3><p>Weight: 12.5 kg<br>Flow: 40 l/min</p><p>Manufacturer: Garfen Hydraulics GmbH<br>Printed on May 4, 2023</p>"
  - name: amount-as-count
    fields:
      {
        lines:
          {
            type: array,
            items:
              {
                type: object,
                properties:
                  {
                    description: { type: string },
                    quantity: { type: number },
                    unit_price: { type: number },
                    amount: { type: number },
                  },
              },
          },
      }
    truth: { lines: [[Oak plank, 12, 4.5, 54], [Brass screw, 200, 0.12, 24], [Varnish, 3, 11, 33]] }
    html: |
      <h1>Invoice</h1><table class="wide lines">
      !Article|Amount|Tax|Price|Sum
      |Oak plank|12|20%|4.50|54.00
      |Brass screw|200|20%|0.12|24.00
      |Varnish|3|20%|11.00|33.00
      </table>
  - name: report-cover
    fields: { title: { type: string }, author: { type: party }, date: { type: date }, inspection_date: { type: date } }
    truth: { title: Flood Risk in the Tarn Valley, author: Edda Morsley, date: 2022-06-09 }
    html: <div class=centre><h1>Flood Risk in the Tarn Valley</h1><p>Edda Morsley</p><p>June 9, 2022</p></div><h3>Summary</h3><p>The river has left its banks four times in twenty years.</p>
