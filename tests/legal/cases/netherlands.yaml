# The Dutch Regeling veiligheid zeeschepen. Model-labelled from the texts.
base:
  on: 2026-12-20
  ship: {flag: NL, route: NL-GB, passengers: 500, persons: 900, keel_laid: 1995, entered_eu_service: 1996,
    wave_heights: 4}
cases:
- name: The law before 2005 is not held
  on: 2004-12-31
  expect:
    nl-2004-rvz: [status not_in_force, text_held no]
- name: The regulation is in force on 1 January 2005
  on: 2005-01-01
  ship: {solas90_in_2003: no}
  expect:
    nl-2004-rvz: [version 2004, provision art-7-2, comply_by 2010-10-01, because artikel-22-3,
      notice text_out_of_date under artikel-1]
- name: The amendment of 2005 does not apply before its transposition date
  on: 2006-03-10
  ship: {residual_freeboard: 0.3}
  expect:
    nl-2004-rvz: [bulkhead_height 2.2 m under annex-1-2.3]
- name: It applies from that date
  on: 2006-03-11
  ship: {residual_freeboard: 0.3}
  expect:
    nl-2004-rvz: [version 2004-2005, bulkhead_height 4 m under annex-1-2.3]
- name: The amendment of 2023 does not apply on 4 December 2024
  on: 2024-12-04
  expect:
    nl-2004-rvz: [provision art-7-2, no notice amendment_taken_in]
- name: It applies from 5 December 2024
  on: 2024-12-05
  expect:
    nl-2004-rvz: [version 2004-2023, provision art-6-6, notice amendment_taken_in under artikel-62-1]
- name: A new ship for 1351 persons meets SOLAS 2020
  ship: {keel_laid: 2025, entered_eu_service: 2026, persons: 1351}
  expect:
    nl-2004-rvz: [provision art-6-1, options solas_2020, notice amendment_taken_in, notice text_out_of_date]
- name: A Dutch ship is bound at any EU port, and is surveyed
  on: 2019-12-20
  ship: {route: FR-IE, solas90_in_2003: yes}
  expect:
    nl-2004-rvz: [provision art-7-2, duty port_state_check under artikel-13-3, no notice survey_rules_not_held,
      duty carry_certificate not under artikel-7-1, no notice seasonal_rules_not_taken_in]
- name: The rewritten survey article is not given as the law
  on: 2019-12-21
  expect:
    nl-2004-rvz: [no duty port_state_check, notice survey_rules_not_held under artikel-13-later]
- name: So is a ship of the Caribbean Netherlands
  ship: {flag: BQ, route: FR-IE}
  expect:
    nl-2004-rvz: [provision art-6-6]
- name: A foreign ship elsewhere is outside
  ship: {flag: FR, route: FR-IE}
  expect:
    nl-2004-rvz: [status not_applicable, because artikel-3]
- name: A non-member's ship needs a certificate at a Dutch port
  ship: {flag: GB}
  expect:
    nl-2004-rvz: [provision art-6-6, duty carry_certificate under artikel-7-1]
- name: A craft under the HSC Code is outside
  ship: {high_speed_craft: yes, hsc_code_compliant: yes}
  expect:
    nl-2004-rvz: [status not_applicable, because recital-26]
- name: An additional ship has no notice and no lower height
  on: 2025-12-17
  ship: {operation: additional_ship, season_months: 4, seasonal_wave_height: 2}
  expect:
    nl-2004-rvz: [wave_height 4 m, notice seasonal_rules_not_taken_in under artikel-22-3]
- name: A replacement has no notice and no lower height
  on: 2025-12-17
  ship: {operation: replacement, season_months: 4, seasonal_wave_height: 2}
  expect:
    nl-2004-rvz: [wave_height 4 m, notice seasonal_rules_not_taken_in under artikel-22-3]
- name: A seasonal service has no notice and no lower height
  on: 2025-12-17
  ship: {operation: seasonal, season_months: 4, seasonal_wave_height: 2}
  expect:
    nl-2004-rvz: [wave_height 4 m, notice seasonal_rules_not_taken_in under artikel-22-3]
- name: A Dutch certificate is combined with the safety certificate
  topic: certificates
  expect:
    nl-2004-rvz: [duty combine_certificate under artikel-7-2]
- name: So is one of the Caribbean Netherlands
  topic: certificates
  ship: {flag: BQ}
  expect:
    nl-2004-rvz: [duty combine_certificate under artikel-7-2]
- name: A foreign one need not be
  topic: certificates
  ship: {flag: FR}
  expect:
    nl-2004-rvz: [provision art-6-6, no duty combine_certificate]
- name: A foreign ship can be detained and prosecuted
  topic: penalties
  ship: {flag: GB}
  expect:
    nl-2004-rvz: [duty detain_ship under artikel-58, notice offender_liable under artikel-59]
- name: A Dutch ship's penalties are not held
  topic: penalties
  ship: {flag: NL}
  expect:
    nl-2004-rvz: [no duty detain_ship, no notice offender_liable, notice penalties_not_held under artikel-59]
- name: A Caribbean Dutch ship's penalties are not held
  topic: penalties
  ship: {flag: BQ}
  expect:
    nl-2004-rvz: [no duty detain_ship, no notice offender_liable, notice penalties_not_held under artikel-59]
- name: Domestic rules are not held
  on: 2005-01-01
  ship: {flag: NL, route: NL-NL, passengers: 13}
  expect:
    overall: [not_covered NL]
- name: Domestic rules are not held for a ship of unknown size
  ship: {flag: NL, route: NL-NL, passengers: unknown}
  expect:
    overall: [not_covered NL]
- name: A domestic boat for twelve is under no such rules
  ship: {flag: NL, route: NL-NL, passengers: 12}
  expect:
    overall: [not_covered]
- name: An international route is covered
  ship: {flag: NL, route: NL-US}
  expect:
    overall: [not_covered]
- name: Another country's domestic route is no matter for this State
  ship: {flag: US, route: US-US}
  expect:
    overall: [not_covered]
- name: A non-member's ship has the same time for its certificate as a Dutch one
  on: 2015-09-30
  ship: {flag: PA, solas90_in_2003: yes}
  expect:
    nl-2004-rvz: [comply_by 2015-10-01, notice certificate_follows_compliance under artikel-7-1]
- name: That time has run out on 1 October 2015
  on: 2015-10-01
  ship: {flag: PA, solas90_in_2003: yes}
  expect:
    nl-2004-rvz: [duty carry_certificate under artikel-7-1, no notice certificate_follows_compliance]
- name: A Dutch certificate has its papers, and expires with the safety certificate
  topic: certificates
  expect:
    nl-2004-rvz: [duty accompany_certificate under artikel-9, notice certificate_term under artikel-18-2]
- name: Only the first of those reaches a foreign ship
  topic: certificates
  ship: {flag: PA}
  expect:
    nl-2004-rvz: [duty accompany_certificate under artikel-9, no notice certificate_term]
- name: A delivery over six years after the keel points to the later Article 2
  on: 2019-12-21
  ship: {keel_laid: 2004-01-01, built: 2010-01-02, entered_eu_service: 2011}
  expect:
    nl-2004-rvz: [notice late_delivery_rule_not_held under artikel-2]
- name: It does not on the day before
  on: 2019-12-20
  ship: {keel_laid: 2004-01-01, built: 2010-01-02, entered_eu_service: 2011}
  expect:
    nl-2004-rvz: [provision art-7-2, no notice late_delivery_rule_not_held]
- name: A delivery after exactly six years does not
  on: 2025-12-17
  ship: {keel_laid: 2004-01-01, built: 2010-01-01, entered_eu_service: 2011}
  expect:
    nl-2004-rvz: [provision art-6-6, no notice late_delivery_rule_not_held]
- name: The Commission's evaluation is no Dutch rule
  topic: member-states
  expect:
    nl-2004-rvz: [provision art-6-6, no duty evaluate_directive]
- name: An equivalent provision may be accepted for a Dutch ship
  topic: certificates
  expect:
    nl-2004-rvz: [duty accept_equivalent under artikel-27]
- name: That power does not reach a foreign ship
  topic: certificates
  ship: {flag: FR}
  expect:
    nl-2004-rvz: [provision art-6-6, no duty accept_equivalent]
- name: A new ship of a non-member has no compliance date for its certificate to follow
  on: 2010-06-01
  ship: {flag: PA, keel_laid: 2004-10-01, entered_eu_service: 2006}
  expect:
    nl-2004-rvz: [provision art-7-1, no notice certificate_follows_compliance]
- name: A Dutch ship's certificate is dated by the Directive itself
  on: 2010-06-01
  ship: {solas90_in_2003: yes}
  expect:
    nl-2004-rvz: [duty carry_certificate 2015-10-01 under art-8-1, no notice certificate_follows_compliance]
- name: A ship of the Caribbean Netherlands has a Dutch certificate's term, and may be allowed an equivalent
  topic: certificates
  ship: {flag: BQ}
  expect:
    nl-2004-rvz: [notice certificate_term under artikel-18-2, duty accept_equivalent under artikel-27]
- name: The text of 2025 is not used on the day before its copy
  on: 2025-12-17
  expect:
    nl-2004-rvz: [version 2004-2023, provision art-6-6, no duty port_state_check]
- name: From that day the ferry surveys check stability again
  on: 2025-12-18
  expect:
    nl-2004-rvz: [version 2025, provision art-6-6, duty port_state_check under artikel-13-3, no notice survey_rules_not_held,
      notice text_out_of_date under artikel-1, notice unconfirmed_date, no notice seasonal_notice_not_taken_in]
- name: An additional ship has the lower height of Article 9(4) in 2025, and still no notice
  ship: {operation: additional_ship, season_months: 6, seasonal_wave_height: 2}
  expect:
    nl-2004-rvz: [provision art-6-6, wave_height 2 m under art-9-4, no duty notify_port_state,
      notice seasonal_notice_not_taken_in under artikel-22-3]
- name: A replacement has the lower height of Article 9(4) in 2025, and still no notice
  ship: {operation: replacement, season_months: 6, seasonal_wave_height: 2}
  expect:
    nl-2004-rvz: [provision art-6-6, wave_height 2 m under art-9-4, no duty notify_port_state,
      notice seasonal_notice_not_taken_in under artikel-22-3]
- name: A season of six months has the lower height of Article 9(4) in 2025, and still no notice
  ship: {operation: seasonal, season_months: 6, seasonal_wave_height: 2}
  expect:
    nl-2004-rvz: [provision art-6-6, wave_height 2 m under art-9-4, no duty notify_port_state,
      notice seasonal_notice_not_taken_in under artikel-22-3]
- name: A season of seven months keeps the all-year height
  ship: {operation: seasonal, season_months: 7, seasonal_wave_height: 2}
  expect:
    nl-2004-rvz: [provision art-6-6, wave_height 4 m]
- name: So does a year-round service
  ship: {season_months: 6, seasonal_wave_height: 2}
  expect:
    nl-2004-rvz: [provision art-6-6, wave_height 4 m]
- name: A delivery over six years after the keel moves the date of build in 2025
  ship: {keel_laid: 2019-01-01, built: 2025-01-02, entered_eu_service: 2025-02-01, previously_certified: no}
  expect:
    nl-2004-rvz: [provision art-6-5, notice late_delivery_moves_build_date under artikel-2]
- name: A delivery after exactly six years moves nothing
  ship: {keel_laid: 2019-01-01, built: 2025-01-01, entered_eu_service: 2025-02-01, previously_certified: no}
  expect:
    nl-2004-rvz: [provision art-6-5, no notice late_delivery_moves_build_date]
- name: A ship that is new by its keel has nothing to move
  on: 2032-01-01
  ship: {keel_laid: 2025-01-01, built: 2031-01-02, entered_eu_service: 2031-02-01}
  expect:
    nl-2004-rvz: [provision art-6-2, no notice late_delivery_moves_build_date]
