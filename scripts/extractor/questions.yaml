# The questions that the ranker is trained on, each in several wordings: "name type Description".
# A wording whose name is a field of the public data's pipelines takes that field's answers.
agreement_date:
  - agreement_date date The day on which the agreement was made or signed.
  - contract_date date
  - signing_date date When the contract was signed.
  - execution_date date Date on which the parties executed or entered into the contract.
  - date_signed date
  - date date The date of the document.
effective_date:
  - effective_date date The day on which the agreement takes effect.
  - start_date date When the contract starts.
  - commencement_date date The date on which the term begins.
  - effective_from date Date from which the agreement is effective or in force.
  - effective_date date
expiry_date:
  - expiration_date date The day on which the initial term expires.
  - end_date date When the contract ends.
  - expiry_date date
  - termination_date date The date on which the agreement terminates unless it is renewed.
governing_law:
  - governing_law place The state or country whose law governs the agreement.
  - jurisdiction place The state or country whose law governs the agreement.
  - applicable_law place Which law applies to the contract.
  - choice_of_law place
  - governing_law place
venue:
  - venue place Where lawsuits must be brought.
  - court_location place The place of the courts that hear disputes.
  - forum place The courts to whose jurisdiction the parties submit.
arbitration_seat:
  - arbitration_seat place The city where an arbitration is held.
  - place_of_arbitration place
  - arbitration_venue place Where disputes are arbitrated.
territory:
  - territory place The territory covered, as a place name. Empty where none is named or it is left to an exhibit.
  - licensed_territory place Where the rights may be used.
  - sales_region place The countries or region in which the products may be sold or marketed.
  - territory place
term:
  - term_length duration The initial term in digits, such as 24 months, or the event that ends it, such as until the license ends.
  - term duration How long the agreement stays in force.
  - initial_term duration Length of the first term.
  - contract_duration duration How long the contract lasts or runs.
  - term string
  - contract_length duration
renewal_term:
  - renewal_term duration How long each renewal lasts.
  - renewal_period duration
  - extension_term duration The length of each extension after the initial term.
renewal_notice:
  - renewal_notice_period duration How long before the term ends a party must give notice to stop the renewal.
  - non_renewal_notice duration Notice needed to prevent automatic renewal.
  - notice_to_terminate_renewal duration
termination_notice:
  - notice_period duration How much notice a party must give to terminate.
  - termination_notice duration Notice required to end the agreement without cause.
  - termination_notice_period duration
  - cancellation_notice duration Advance written notice for termination for convenience.
  - notice_period duration
cure_period:
  - cure_period duration How long a party has to remedy a breach.
  - time_to_cure duration
  - breach_remedy_period duration Time allowed to fix a default after notice.
payment_days:
  - payment_due duration How long after an invoice it must be paid.
  - payment_term duration Time allowed for paying invoices.
  - days_to_pay duration
confidentiality_period:
  - confidentiality_period duration How long the duty of confidence lasts.
  - confidentiality_term duration
  - confidentiality_survival duration How long confidentiality obligations survive termination.
warranty_period:
  - warranty_period duration How long the products are warranted against defects.
  - warranty duration
non_compete_period:
  - non_compete_period duration How long a party may not compete.
  - noncompete_duration duration
non_solicit_period:
  - non_solicit_period duration How long a party may not solicit or hire the other's employees.
  - non_solicitation_term duration
payment_frequency:
  - payment_frequency string How often or how soon commissions are paid, such as monthly, quarterly or net 30.
  - billing_frequency string How often fees are invoiced or paid.
  - payment_terms string When payments are due, such as net 30.
  - payment_schedule string
commission:
  - commission_rate money The main commission or revenue share, such as 20% of net sales or $40 per referral.
  - royalty_rate money The royalty, as a share of sales.
  - revenue_share money
  - commission money What is earned on each sale or referral.
fee:
  - compensation_amount money The consultant's fee with its currency and period, such as $200/hour or $9,000/month.
  - fee money What is paid for the services.
  - service_fee money
  - consulting_fee money The main fee or rate that the client pays.
late_interest:
  - late_payment_interest money The interest charged on overdue amounts.
  - late_fee money
  - overdue_interest_rate money Rate of interest on late payments.
liability_cap:
  - liability_cap money The most that a party can be liable for.
  - limitation_of_liability money
  - maximum_liability money The cap on damages.
insurance:
  - insurance_amount money The liability insurance that must be carried.
  - minimum_insurance_coverage money
provider:
  - provider_name party Legal name of the party that provides the hosting.
  - supplier party The party that supplies the goods or services.
  - vendor_name party
  - service_provider party Who performs the services.
  - seller party The party that sells.
  - contractor party
customer:
  - customer_name party Legal name of the customer.
  - client party The party that buys the goods or services and pays for them.
  - buyer party
  - company_name party Legal name of the company that hires the consultant.
  - purchaser_name party Who purchases.
consultant:
  - consultant_name party Legal name of the consultant, a person or a firm.
  - advisor party
licensor:
  - licensor party The party that grants the license.
  - owner_name party Legal name of the owner, depositor or developer of the materials.
  - licensor_name party
licensee:
  - licensee_name party Legal name of the licensee or beneficiary.
  - licensee party The party that is granted the license.
distributor:
  - distributor party The party appointed to distribute or resell the products.
  - reseller_name party
escrow_agent:
  - escrow_agent_name party Legal name of the escrow agent.
software:
  - software_name string Name of the software or materials held in escrow.
  - software string The software that is licensed.
