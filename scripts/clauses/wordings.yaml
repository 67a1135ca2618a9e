# Other ways to ask each labelled question, as a field's name and description. A user's question gets a topic's weights
# when it means the same as one of these or as the original, and the general weights are fitted to all of them.
non_compete:
  has_non_compete: ""
  non_competition: ""
  noncompete: Does the contract contain a non-competition clause?
  competition_restricted: A party must not engage in a competing business or sell competing products.
  covenant_not_to_compete: Is either party prohibited from competing?
exclusivity:
  is_exclusive: ""
  exclusive_dealing: Does a party commit to buy from, sell to or work with the other party exclusively?
  exclusive_arrangement: ""
  exclusive_rights: The agreement grants sole or exclusive rights.
  exclusive: Is the deal, arrangement, relationship, appointment or license exclusive?
termination_for_convenience:
  can_terminate_without_cause: ""
  terminable_for_any_reason: Can either party terminate the contract at any time for any reason by giving notice?
  cancel_without_reason: A party can cancel the agreement without giving a reason.
  terminate_for_convenience: ""
  convenience_termination: Is there a right to terminate early for convenience?
anti_assignment:
  assignment_restricted: ""
  assignment_requires_consent: Is consent required before the contract is assigned to a third party?
  assignment_needs_approval: ""
  no_assignment: A party may not assign or transfer the agreement without the other's approval.
  non_assignable: Does the contract prohibit or restrict assignment?
license_grant:
  grants_license: ""
  ip_license: Whether intellectual property is licensed under the agreement.
  has_license: Does the contract contain a license granted by one party to its counterparty?
  licence_granted: A party is given a licence to use the other's intellectual property, software or trademarks.
audit_rights:
  right_to_audit: ""
  inspection_rights: Whether a party can examine the other's accounts.
  can_audit: Does a party have the right to inspect the books and records of the other to check compliance?
  audit_rights_clause: The contract allows audits or inspections of records or facilities.
liability_cap:
  limitation_of_liability: ""
  cap_on_liability: Does the contract cap the damages that a party can recover?
  damages_cap: Is there a ceiling on the damages that a party must pay?
  liability_limited: There is a maximum amount of liability, or consequential damages are excluded.
  is_liability_capped: Is there a limit on either party's liability?
revenue_sharing:
  profit_sharing: ""
  revenue_share: Does a party pay the other a percentage of its sales, revenue or profits?
  profit_split: ""
  shares_profits: The parties split revenues or profits, or a royalty is paid on sales.
most_favored_nation:
  most_favoured_customer: ""
  most_favoured_nation: ""
  mfn: If a third party gets more favorable prices or terms, must they be offered to the buyer too?
restriction_exception:
  competitive_restriction_exception: ""
  non_compete_carve_out: Are there exceptions to the restrictions on competition, exclusivity or soliciting customers?
no_soliciting_customers:
  customer_non_solicit: ""
  non_solicitation_of_customers: Is a party prohibited from soliciting the customers or clients of the other?
price_restriction:
  price_increases_limited: ""
  price_change_cap: Is there a restriction on a party's ability to increase or reduce its prices?
volume_restriction:
  usage_limit: ""
  volume_cap: Is there an extra fee or a need for consent if usage exceeds a maximum quantity?
joint_ip:
  joint_ip_ownership: ""
  shared_ip_ownership: Do the parties co-own any intellectual property?
  jointly_owned_ip: Is any intellectual property or invention jointly owned by the parties?
non_transferable_license:
  license_non_transferable: ""
  license_transfer_restricted: Is the licensee prohibited from transferring or sublicensing the license?
licensor_affiliates:
  affiliate_license_licensor: Is a license granted by the affiliates of the licensor too?
licensee_affiliates:
  affiliate_license_licensee: Is a license granted to the licensee and its affiliates?
unlimited_license:
  enterprise_license: Does the contract grant a license for an unlimited number of users or copies?
source_code_escrow:
  software_escrow: ""
  code_in_escrow: Must a party place its source code in escrow with an escrow agent?
post_termination_services:
  post_termination_obligations: ""
  transition_services: Does a party have to give transition assistance or perform other obligations after termination or expiration?
uncapped_liability:
  unlimited_liability: ""
  liability_cap_exceptions: Are there breaches or claims to which the limitation of liability does not apply?
warranty_period:
  has_warranty_duration: ""
  time_limited_warranty: Are products or services warranted to be free of defects for a period of days, months or years?
covenant_not_to_sue:
  no_challenge: Is a party prohibited from challenging the validity or ownership of the other's intellectual property?
  agrees_not_to_sue: ""
