# Model-written clauses. The labelled contracts hold no denials and no one-page documents, so these teach both.
# `ask` has wordings of one question and `opposite` of its reverse. A `yes` or `no` clause answers `ask` that way, and
# a `silent` one shares its words without answering it. Each is put among clauses on other subjects, and also into a
# long contract unless `common` says that contracts often have their own.
- ask: { pets_allowed: "", pets: Whether the tenant may keep animals. }
  opposite: { no_pets: Whether pets are forbidden. }
  yes: [The Tenant may keep one cat or a small dog as a pet., Pets are welcome in all ground-floor apartments.]
  no:
    [
      No pets are allowed on the premises.,
      The Tenant shall not keep any pet or other animal in the apartment.,
      Pets are strictly prohibited.,
    ]
  silent: [The Tenant shall keep the garden tidy.]
- ask: { smoking_permitted: "", can_smoke: Is smoking allowed in the building? }
  opposite: { smoking_banned: Whether guests are barred from smoking. }
  yes: [Smoking is permitted in the courtyard and the lounge., Guests may smoke on the balconies.]
  no:
    [
      This is a non-smoking building.,
      Guests must not smoke anywhere on the property.,
      Smoking is not permitted indoors.,
    ]
  silent: [The Landlord tests the smoke alarms every spring.]
- ask: { subletting_allowed: Whether the tenant may sublet., can_sublet: "" }
  opposite: { subletting_prohibited: "" }
  yes:
    [
      The Tenant is free to sublet the second bedroom.,
      The Tenant may sublet all or part of the flat on notice to the Landlord.,
    ]
  no: ["The Tenant shall not sublet, share or part with possession of the flat.", Subletting is forbidden.]
- ask: { furnished: Whether the home is let with furniture., is_furnished: "" }
  yes:
    [
      The cottage is let fully furnished.,
      The Landlord provides the furniture listed in the inventory and lets the house furnished.,
    ]
  no: [The flat is let unfurnished., The house is not furnished.]
- ask: { breakfast_included: "", breakfast: Does the price include breakfast? }
  yes: [Breakfast is included in the room rate., The price includes breakfast and the use of the pool.]
  no: [Breakfast is not included., The rate does not include breakfast or drinks., The price excludes breakfast.]
  silent: [The price includes the tourist levy.]
- ask: { parking_provided: Whether a parking space comes with the unit., has_parking: "" }
  yes:
    [
      The Landlord shall provide one parking space in the basement garage.,
      Parking is available to residents at no charge.,
    ]
  no: [No parking is provided., The unit does not come with a parking space., There is no parking on site.]
- ask: { deposit_refundable: "", refundable_deposit: Whether the deposit is paid back on cancellation. }
  opposite: { non_refundable_deposit: "" }
  common: true
  yes:
    [The deposit will be refunded in full if the booking is cancelled., A refundable deposit of $200 is due on arrival.]
  no: [A non-refundable deposit of $500 secures the date., The deposit will not be refunded in any circumstances.]
  silent: [The deposit is due on signing.]
- ask: { secured: Whether the loan is secured by collateral., is_secured: "" }
  common: true
  yes:
    [
      The loan is secured by a first lien on the Borrower's delivery van.,
      As collateral the Borrower pledges her shares to secure repayment.,
    ]
  no: [This loan is unsecured., The Note is not secured by any asset of the Borrower.]
  silent: [The loan is paid out in two instalments.]
- ask: { prepayment_allowed: Whether the borrower may repay early., can_prepay: "" }
  common: true
  yes: [The Borrower may prepay the loan at any time without penalty., Prepayment is permitted in whole or in part.]
  no: [The Borrower may not prepay any part of the principal., No prepayment is allowed during the first five years.]
  silent: [The Borrower shall repay the loan in sixty monthly instalments.]
- ask:
    {
      auto_renews: "",
      automatic_renewal: Whether the contract renews automatically.,
      renews: Does the agreement renew by itself at the end of the term?,
    }
  common: true
  yes:
    [
      This Agreement renews automatically for successive periods of one year unless either party gives notice.,
      "Unless it is cancelled, the membership will automatically renew each January.",
      The term shall be extended automatically from year to year.,
    ]
  no: [This Agreement does not renew automatically., The contract ends on its last day and shall not be renewed.]
  silent: [The heating switches off automatically at night., The term of this Agreement is two years.]
- ask: { arbitration: Whether disputes go to arbitration., has_arbitration_clause: "" }
  common: true
  yes:
    [
      Any dispute arising out of this Agreement shall be finally settled by binding arbitration.,
      Claims that are not settled within thirty days go to arbitration before a single arbitrator.,
    ]
  no: [No dispute shall be referred to arbitration.]
  silent: [The courts of Oregon shall hear any dispute.]
- ask: { indemnification: Whether one party indemnifies the other., has_indemnity: "" }
  common: true
  yes:
    [
      "The Caterer shall indemnify, defend and hold harmless the Host against all claims caused by its staff.",
      Each party indemnifies the other for losses that its negligence causes.,
    ]
  no: [Neither party is obliged to indemnify the other.]
- ask: { force_majeure: Whether a party is excused by events beyond its control., has_force_majeure_clause: "" }
  common: true
  yes:
    [
      Force Majeure. Neither party is liable for a delay caused by events beyond its reasonable control.,
      "Performance is excused during an event of force majeure, such as a flood or a strike.",
    ]
  silent: [The Organiser controls access to all events.]
- ask: { confidentiality: Whether the parties must keep information confidential., is_confidential: "" }
  common: true
  yes:
    [
      Each party shall keep the other's information confidential and shall not disclose it.,
      The Consultant shall not disclose any confidential information of the Client.,
      The terms of this letter are confidential.,
    ]
  no: [The terms of this settlement are not confidential.]
  silent: [The Client supplies the information that the work needs.]
- ask: { jury_waiver: Whether the parties waive trial by jury., waives_jury_trial: "" }
  common: true
  yes:
    [
      Each party waives its right to a trial by jury.,
      THE PARTIES KNOWINGLY WAIVE ANY JURY TRIAL IN ANY ACTION UNDER THIS LEASE.,
    ]
  no: [Neither party waives the right to a jury trial.]
  silent: [A failure to enforce a term does not waive it.]
- ask: { subcontracting_allowed: "", may_subcontract: Whether the contractor can use subcontractors. }
  opposite: { subcontracting_restricted: Whether the contractor may not subcontract freely. }
  common: true
  yes:
    [
      The Contractor may engage subcontractors for any part of the work.,
      Nothing in this Agreement prevents the Contractor from subcontracting.,
    ]
  no:
    [
      The Contractor shall not subcontract any of the work.,
      Subcontracting is not allowed without the Owner's written consent.,
    ]
- ask: { remote_work: Whether the employee may work remotely., remote_work_allowed: "" }
  yes: [You may work remotely on up to three days a week., Remote work is permitted by arrangement with your manager.]
  no: [Remote work is not available for this role., The Employee cannot work remotely.]
  silent: [The Employee works forty hours a week.]
- ask: { overtime_paid: "", overtime: Is the employee paid for overtime? }
  yes: [Overtime is paid at one and a half times the hourly rate., The Company will pay for all approved overtime.]
  no: [The Employee is not entitled to overtime pay., No overtime will be paid., Overtime is unpaid.]
  silent: [The Employee is paid on the last day of the month.]
- ask: { has_probation: "", probation_period: Whether the job starts with a probationary period. }
  yes: [The first three months are a probationary period., Your employment is subject to six months of probation.]
  no: [There is no probationary period., No probation applies to this appointment.]
- ask: { helmet_required: "", helmets: Must riders wear a helmet? }
  yes: [Riders must wear a helmet at all times., No one may ride without a helmet., A helmet is required on every tour.]
  no: [Helmets are not required., "Wearing a helmet is optional, though advised.", Riders need not wear a helmet.]
  silent: [Riders must return the bicycles by six.]
- ask: { alterations_need_consent: Whether the tenant needs the landlord's consent to alter the premises. }
  common: true
  yes:
    [
      The Tenant shall make no alterations without the Landlord's written consent.,
      Any alteration requires the prior consent of the Landlord.,
    ]
  no: [The Tenant may make alterations without the Landlord's consent., No consent is needed for alterations.]
  silent: [The Tenant consents to receive notices by mail.]
- ask: { photography_allowed: Whether visitors may take photographs. }
  opposite: { photography_prohibited: "" }
  yes: [Visitors are welcome to take photographs for private use., Photography is allowed in all galleries.]
  no: [Photography is prohibited during the performance., Visitors are not allowed to take photographs.]
- ask: { alcohol_served: Whether alcohol is served at the event. }
  yes: [The Caterer will serve alcohol from a staffed bar until midnight.]
  no: [No alcohol will be served., The Caterer does not serve alcohol.]
  silent: [Dinner is served at seven.]
- ask: { injuries: Whether anyone was injured., anyone_injured: "" }
  yes: [The driver suffered an injury to his left wrist., Two passengers were injured and taken to hospital.]
  no: [Nobody was injured., There were no injuries., The forklift tipped over but the operator was not injured.]
- ask: { asbestos_found: "", asbestos: Did the survey find asbestos? }
  yes: [Asbestos was found in the lagging of the boiler room., The survey found asbestos in two ceiling tiles.]
  no: [No asbestos was found., The samples were free of asbestos., The survey did not find any asbestos.]
  silent: [The survey found damp in the cellar.]
- ask: { has_fever: Whether the patient has a fever. }
  yes: [The patient has had a fever since Monday., She presents with fever and a dry cough.]
  no: [The patient denies fever or chills., He has a cough but no fever.]
  silent: [The patient has a sore knee.]
- ask: { late_fee: Whether a fee is charged for late payment., charges_late_fee: "" }
  common: true
  yes:
    [
      A late fee of $40 is charged when rent is more than five days overdue.,
      "If a payment is not made on time, the Customer shall pay a late charge of 2%.",
    ]
  no: [No late fee is charged., The School does not charge a fee for late payment.]
  silent: [The fee is payable by bank transfer.]
- ask: { expenses_reimbursed: Whether the client reimburses travel expenses., reimburses_expenses: "" }
  common: true
  yes: [The Client shall reimburse reasonable travel expenses against receipts., Expenses are reimbursed at cost.]
  no: [Expenses will not be reimbursed., The Client is not required to reimburse any travel expenses.]
  silent: [The Consultant travels to the site twice a month.]
- ask: { wheelchair_accessible: "" }
  yes: [The hall and its toilets are wheelchair accessible.]
  no: [The upper floor is not accessible by wheelchair., There is no wheelchair access.]
- ask: { towing_allowed: Whether the hirer may tow a trailer with the car. }
  opposite: { no_towing: Whether the hirer must not tow. }
  yes: [The Hirer may tow a trailer of up to 750 kg.]
  no: [The car must not be used for racing or for towing., The Hirer agrees not to tow any trailer.]
  silent: [The Hirer may return the car at any branch.]
- ask: { background_check: Whether staff must pass a background check., background_check_required: "" }
  common: true
  yes:
    [
      This offer is conditional on a satisfactory background check.,
      The Agency shall not place any worker who has not passed a background check.,
    ]
  no: [No background check is required.]
  silent: [Staff check the stock each evening.]
- ask: { binding: Whether the letter is legally binding., is_binding: "" }
  common: true
  yes: [This letter is legally binding on both parties.]
  no:
    [
      This letter is a non-binding statement of intent.,
      This term sheet is not binding.,
      Nothing in this letter creates a binding obligation.,
    ]
- ask: { exclusive: Whether the appointment is exclusive., is_exclusive: "" }
  common: true
  yes:
    [
      The Maker appoints the Dealer as its exclusive distributor in Norway.,
      The Agent has the sole and exclusive right to sell the property.,
    ]
  no: [The Maker appoints the Dealer as a non-exclusive distributor., This engagement is not exclusive.]
  silent: [Prices are exclusive of sales tax.]
- ask: { assignable: "", can_assign: Whether a party may assign the agreement. }
  opposite: { assignment_restricted: "" }
  common: true
  yes: [Either party may freely assign this Agreement., The Lender may assign its rights to anyone.]
  no:
    [
      Neither party may assign this Agreement.,
      The Dealer shall not assign this Agreement without the Maker's consent.,
      This Agreement is not assignable.,
    ]
- ask: { non_compete: Whether a party is barred from competing., has_non_compete_clause: "" }
  common: true
  yes:
    [
      For one year after leaving the Employee shall not compete with the Company.,
      The Seller agrees not to open a competing bakery within ten miles.,
    ]
  no:
    [
      The Consultant is free to work for competitors of the Client.,
      Nothing in this Agreement restricts either party from competing with the other.,
    ]
  silent: [The Company pays a competitive salary.]
- ask: { audit_rights: Whether a party may audit the other's records., can_audit: "" }
  common: true
  yes:
    [
      The Publisher may audit the Printer's records once a year.,
      The Funder has the right to inspect and audit the books of the Grantee.,
    ]
  no: [The Customer has no right to audit the Supplier's records.]
  silent: [The Supplier keeps a record of each delivery.]
- ask: { liability_cap: Whether a party's liability is limited., limitation_of_liability: "" }
  common: true
  yes:
    [
      The Mover's total liability shall not exceed the price of the move.,
      Our liability is limited to $500 for each item.,
    ]
  no: [The liability of the Carrier is not limited., There is no cap on either party's liability.]
  silent: [The Owner is a limited liability company.]
- ask: { termination_for_convenience: Whether a party may end the agreement without cause. }
  common: true
  yes:
    [
      Either party may terminate this Agreement for any reason on thirty days' notice.,
      The Client may cancel at any time without cause.,
    ]
  no: [Neither party may terminate this Agreement without cause.]
  silent: [Either party may terminate this Agreement if the other commits a material breach.]
