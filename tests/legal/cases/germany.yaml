# Germany's Schiffssicherheitsverordnung. Model-labelled from the texts.
base:
  on: 2026-12-20
  ship: {flag: DE, route: DE-SE, passengers: 500, persons: 900, keel_laid: 2025-03-01, wave_heights: 4}
cases:
- name: The wording before 19 October 2021 is not held
  on: 2021-10-18
  ship: {keel_laid: 2005}
  expect:
    de-1998-schsv: [status not_in_force, text_held no]
- name: From that day the Act's list takes in the Directive
  on: 2021-10-19
  ship: {keel_laid: 2005}
  expect:
    de-1998-schsv: [version 2021, provision art-7-1, options annex_i, because item-20]
- name: The list still stands on 30 June 2024
  on: 2024-06-30
  ship: {keel_laid: 2005}
  expect:
    de-1998-schsv: [provision art-7-1, text_held yes, no notice commencement_not_held]
- name: From 1 July 2024 the deciding text is not held
  on: 2024-07-01
  ship: {keel_laid: 2005}
  expect:
    de-1998-schsv: [text_held no, notice commencement_not_held under change]
- name: Nor is it on 4 December 2024
  on: 2024-12-04
  ship: {keel_laid: 2005}
  expect:
    de-1998-schsv: [text_held no, notice commencement_not_held under change]
- name: A ship with no German link is outside in those months too
  on: 2024-09-01
  ship: {keel_laid: 2005, flag: SE, route: SE-PL}
  expect:
    de-1998-schsv: [status not_applicable, because act-2, text_held yes, no notice commencement_not_held]
- name: Anlage 4 governs on 5 December 2024
  on: 2024-12-05
  ship: {keel_laid: 2010, entered_eu_service: 2012}
  expect:
    de-1998-schsv: [version 2024, provision rule-5.6]
- name: Before 2024, a German ship is bound away from Germany
  on: 2023-01-01
  ship: {keel_laid: 2005, route: SE-PL}
  expect:
    de-1998-schsv: [provision art-7-1, no notice third_flag_reach_unclear]
- name: Before 2024, a non-member's ship is taken to be bound at a German port
  on: 2023-01-01
  ship: {keel_laid: 2005, flag: BS}
  expect:
    de-1998-schsv: [provision art-7-1, notice third_flag_reach_unclear under act-2, no duty port_state_check]
- name: Before 2024, sheltered waters need only SOLAS 90
  on: 2023-01-01
  ship: {keel_laid: 2005, wave_heights: 1.5}
  expect:
    de-1998-schsv: [provision art-6-2, options solas_90]
- name: Before 2024, a craft under the HSC Code is outside
  on: 2023-01-01
  ship: {keel_laid: 2005, high_speed_craft: yes, hsc_code_compliant: yes}
  expect:
    de-1998-schsv: [status not_applicable, because recital-26]
- name: Before 2024, a German ship can be stopped, and no fine is held
  on: 2023-01-01
  topic: penalties
  ship: {keel_laid: 2005}
  expect:
    de-1998-schsv: [duty detain_ship under sec-11-1, notice penalties_not_held under sec-14-1]
- name: Twelve passengers are too few
  ship: {passengers: 12}
  expect:
    de-1998-schsv: [status not_applicable, because rule-1.1]
- name: Thirteen passengers are enough
  ship: {passengers: 13}
  expect:
    de-1998-schsv: [provision rule-5.2]
- name: A ship without ro-ro spaces is outside
  ship: {ro_ro_spaces: no}
  expect:
    de-1998-schsv: [status not_applicable, because rule-1.1]
- name: Fifty tonnes of a heavy ship are a similar stage
  topic: definitions
  ship: {construction_identifiable: yes, structural_mass: 12000, assembled_mass: 50}
  expect:
    de-1998-schsv: [similar_stage_mass 50 tonnes under rule-1.2, check similar_stage met under rule-1.2]
- name: Just under fifty tonnes are not a similar stage
  topic: definitions
  ship: {construction_identifiable: yes, structural_mass: 12000, assembled_mass: 49.9}
  expect:
    de-1998-schsv: [similar_stage_mass 50 tonnes under rule-1.2, check similar_stage not_met under rule-1.2]
- name: More than 1 % of a light ship is a similar stage
  topic: definitions
  ship: {construction_identifiable: yes, structural_mass: 3000, assembled_mass: 31}
  expect:
    de-1998-schsv: [similar_stage_mass 30 tonnes under rule-1.2, check similar_stage met under rule-1.2]
- name: Work on no particular ship is not a similar stage
  topic: definitions
  ship: {construction_identifiable: no, structural_mass: 3000, assembled_mass: 31}
  expect:
    de-1998-schsv: [similar_stage_mass 30 tonnes under rule-1.2, check similar_stage not_met under rule-1.2]
- name: A child of one is a passenger
  topic: definitions
  ship: {person_works_on_board: no, person_age: 1}
  expect:
    de-1998-schsv: [check counts_as_passenger met under rule-1.4]
- name: A child of eleven months is not a passenger
  topic: definitions
  ship: {person_works_on_board: no, person_age: 11 months}
  expect:
    de-1998-schsv: [check counts_as_passenger not_met under rule-1.4]
- name: An adult traveller is a passenger
  topic: definitions
  ship: {person_works_on_board: no, person_age: 30}
  expect:
    de-1998-schsv: [check counts_as_passenger met under rule-1.4]
- name: A member of the crew is not a passenger
  topic: definitions
  ship: {person_works_on_board: yes, person_age: 30}
  expect:
    de-1998-schsv: [check counts_as_passenger not_met under rule-1.4]
- name: A timetable makes a regular service
  topic: definitions
  ship: {published_timetable: yes, systematic_crossings: no}
  expect:
    de-1998-schsv: [check service_is_regular met under rule-1.6]
- name: A series of crossings makes a regular service
  topic: definitions
  ship: {published_timetable: no, systematic_crossings: yes}
  expect:
    de-1998-schsv: [check service_is_regular met under rule-1.6]
- name: Occasional crossings do not make a regular service
  topic: definitions
  ship: {published_timetable: no, systematic_crossings: no}
  expect:
    de-1998-schsv: [check service_is_regular not_met under rule-1.6]
- name: A service that is not regular is outside
  ship: {regular_service: no}
  expect:
    de-1998-schsv: [status not_applicable, because rule-1.6]
- name: A German ship away from Germany is outside, with a warning
  ship: {route: SE-PL}
  expect:
    de-1998-schsv: [status not_applicable, because rule-1.10, notice german_ship_abroad under rule-2.1]
- name: A German ship outside the Union draws no warning
  ship: {route: US-CA}
  expect:
    de-1998-schsv: [status not_applicable, because rule-1.10, no notice german_ship_abroad]
- name: Nor does one on another State's domestic route
  ship: {route: SE-SE}
  expect:
    de-1998-schsv: [status not_applicable, because rule-1.10, no notice german_ship_abroad]
- name: A German ship at home is outside
  ship: {route: DE-DE}
  expect:
    de-1998-schsv: [status not_applicable, because rule-1.10, no notice foreign_ship_at_home]
- name: A foreign ship between German ports is outside, with a warning
  ship: {flag: SE, route: DE-DE}
  expect:
    de-1998-schsv: [status not_applicable, notice foreign_ship_at_home under rule-2.2]
- name: A foreign ship elsewhere is outside
  ship: {flag: SE, route: SE-PL}
  expect:
    de-1998-schsv: [status not_applicable, because rule-1.10, no notice german_ship_abroad]
- name: So is one at home in its own country
  ship: {flag: SE, route: SE-SE}
  expect:
    de-1998-schsv: [status not_applicable, because rule-1.10, no notice foreign_ship_at_home]
- name: A foreign ship for twelve is outside
  ship: {flag: SE, passengers: 12}
  expect:
    de-1998-schsv: [status not_applicable, because rule-1.1]
- name: A foreign ship off regular service is outside
  ship: {flag: SE, regular_service: no}
  expect:
    de-1998-schsv: [status not_applicable, because rule-1.6]
- name: A German ship comes under rule 2.1
  expect:
    de-1998-schsv: [because rule-2.1, not because rule-2.2, duty carry_certificate under rule-6.1,
      no duty port_state_check, no notice no_exception_for_craft, no notice german_ship_abroad]
- name: A Member State's ship must comply before it starts too
  ship: {flag: SE}
  expect:
    de-1998-schsv: [because rule-2.2, duty port_state_check under rule-2.2]
- name: A third country's ship must comply before it starts
  ship: {flag: BS}
  expect:
    de-1998-schsv: [because rule-2.2, not because rule-2.1, duty port_state_check under rule-2.2,
      no duty carry_certificate, no notice foreign_ship_at_home]
- name: A high-speed craft is not excepted
  ship: {high_speed_craft: yes, hsc_code_compliant: yes}
  expect:
    de-1998-schsv: [provision rule-5.2, notice no_exception_for_craft under rule-2.1]
- name: A new ship for 1351 persons meets SOLAS 2020
  ship: {persons: 1351}
  expect:
    de-1998-schsv: [provision rule-5.1, options solas_2020, no duty notify_commission, no wave_height]
- name: A new ship for 1350 persons chooses, and the choice is reported
  ship: {persons: 1350, certificate_issued: 2026-03-10}
  expect:
    de-1998-schsv: [provision rule-5.2, options section_a section_b, duty notify_commission 2026-05-10 under rule-5.2]
- name: A foreign ship's choice is not reported
  ship: {flag: SE}
  expect:
    de-1998-schsv: [provision rule-5.2, no duty notify_commission]
- name: A keel of 4 December 2024 is existing
  ship: {keel_laid: 2024-12-04, entered_eu_service: 2026, previously_certified: no}
  expect:
    de-1998-schsv: [provision rule-5.5, no duty notify_commission]
- name: A keel of 5 December 2024 is new
  ship: {keel_laid: 2024-12-05, entered_eu_service: 2026, previously_certified: no}
  expect:
    de-1998-schsv: [provision rule-5.2, no duty record_standard, declares no gap entrant_certified_before]
- name: A large new ship is no entrant
  ship: {persons: 2000, entered_eu_service: 2026, previously_certified: no}
  expect:
    de-1998-schsv: [provision rule-5.1, no duty record_standard]
- name: A new ship in service on the day itself is not kept under the earlier rules
  ship: {keel_laid: 2024-12-05, entered_eu_service: 2024-12-05, returned_to_eu_service: 2026, previously_certified: no}
  expect:
    de-1998-schsv: [provision rule-5.2]
- name: Nor does its return make a large new ship an entrant
  ship: {persons: 1351, keel_laid: 2024-12-05, entered_eu_service: 2024-12-05, returned_to_eu_service: 2026,
    previously_certified: no}
  expect:
    de-1998-schsv: [provision rule-5.1, options solas_2020, no duty record_standard]
- name: An entrant of 6 December 2024 for 1349 persons chooses
  ship: {keel_laid: 2020, persons: 1349, entered_eu_service: 2024-12-06, previously_certified: no}
  expect:
    de-1998-schsv: [provision rule-5.5, options section_a section_b, duty record_standard under rule-5.5,
      wave_height 4 m, declares no gap entrant_certified_before]
- name: A small ship in service on 5 December 2024 keeps the earlier rules
  ship: {keel_laid: 2020, persons: 1349, entered_eu_service: 2024-12-05, previously_certified: no}
  expect:
    de-1998-schsv: [provision rule-5.6, options annex_i, no duty record_standard, wave_height 4 m]
- name: An uncertified ship for 1349 persons that returns on 6 December 2024 is an entrant
  ship: {keel_laid: 2010, persons: 1349, entered_eu_service: 2024-12-05, returned_to_eu_service: 2024-12-06,
    previously_certified: no}
  expect:
    de-1998-schsv: [provision rule-5.5, options section_a section_b, duty record_standard under rule-5.5]
- name: A small entrant that was certified before has no rule
  ship: {keel_laid: 2020, persons: 1349, entered_eu_service: 2024-12-06, previously_certified: yes}
  expect:
    de-1998-schsv: [status gap, notice entrant_certified_before under rule-5.6]
- name: An entrant of 6 December 2024 for 1351 persons chooses
  ship: {keel_laid: 2020, persons: 1351, entered_eu_service: 2024-12-06, previously_certified: no}
  expect:
    de-1998-schsv: [provision rule-5.4, options solas_2020 section_a_solas_2009, duty record_standard under rule-5.4,
      wave_height 4 m, declares no gap entrant_certified_before]
- name: A large ship in service on 5 December 2024 keeps the earlier rules
  ship: {keel_laid: 2020, persons: 1351, entered_eu_service: 2024-12-05, previously_certified: no}
  expect:
    de-1998-schsv: [provision rule-5.6, options annex_i, no duty record_standard, wave_height 4 m]
- name: An uncertified ship for 1351 persons that returns on 6 December 2024 is an entrant
  ship: {keel_laid: 2010, persons: 1351, entered_eu_service: 2024-12-05, returned_to_eu_service: 2024-12-06,
    previously_certified: no}
  expect:
    de-1998-schsv: [provision rule-5.4, options solas_2020 section_a_solas_2009, duty record_standard under rule-5.4]
- name: A large entrant that was certified before has no rule
  ship: {keel_laid: 2020, persons: 1351, entered_eu_service: 2024-12-06, previously_certified: yes}
  expect:
    de-1998-schsv: [status gap, notice entrant_certified_before under rule-5.6]
- name: A return on 5 December 2024 makes no entrant
  ship: {keel_laid: 2010, entered_eu_service: 2012, returned_to_eu_service: 2024-12-05, previously_certified: no}
  expect:
    de-1998-schsv: [provision rule-5.6]
- name: A certified ship that returns keeps the earlier rules
  ship: {keel_laid: 2010, entered_eu_service: 2024-12-05, returned_to_eu_service: 2025, previously_certified: yes}
  expect:
    de-1998-schsv: [provision rule-5.6, declares no gap entrant_certified_before]
- name: On the other reading so does an uncertified one
  readings: {returning_ship: grandfathered}
  ship: {keel_laid: 2010, entered_eu_service: 2012, returned_to_eu_service: 2025, previously_certified: no}
  expect:
    de-1998-schsv: [provision rule-5.6]
- name: A new ship that was certified before meets no gap
  ship: {entered_eu_service: 2026, previously_certified: yes}
  expect:
    de-1998-schsv: [provision rule-5.2, declares no gap entrant_certified_before]
- name: An entrant for exactly 1350 persons has no rule
  ship: {keel_laid: 2020, persons: 1350, entered_eu_service: 2024-12-06, previously_certified: no}
  expect:
    de-1998-schsv: [status gap, notice entrant_of_exactly_1350 under rule-5.5, no duty record_standard]
- name: An entrant for 1349 persons is not in that hole
  ship: {keel_laid: 2020, entered_eu_service: 2025, previously_certified: no, persons: 1349}
  expect:
    de-1998-schsv: [provision rule-5.5, declares no gap entrant_of_exactly_1350]
- name: An entrant for 1351 persons is not in that hole
  ship: {keel_laid: 2020, entered_eu_service: 2025, previously_certified: no, persons: 1351}
  expect:
    de-1998-schsv: [provision rule-5.4, declares no gap entrant_of_exactly_1350]
- name: A new ship for 1350 persons is not in that hole
  ship: {persons: 1350, entered_eu_service: 2026, previously_certified: no}
  expect:
    de-1998-schsv: [provision rule-5.2, declares no gap entrant_of_exactly_1350]
- name: A ship for 1350 persons in earlier service is not in that hole
  ship: {keel_laid: 2020, persons: 1350, entered_eu_service: 2024-12-05, previously_certified: no}
  expect:
    de-1998-schsv: [provision rule-5.6, declares no gap entrant_of_exactly_1350]
- name: A ship for 1350 persons that was certified before is not in that hole
  ship: {keel_laid: 2020, persons: 1350, entered_eu_service: 2025, previously_certified: yes}
  expect:
    de-1998-schsv: [status gap, declares no gap entrant_of_exactly_1350]
- name: A returning ship for exactly 1350 persons is left to rule 5.6
  ship: {keel_laid: 2010, entered_eu_service: 2012, returned_to_eu_service: 2025, previously_certified: no,
    persons: 1350}
  expect:
    de-1998-schsv: [provision rule-5.6]
- name: A large uncertified ship that moves to Germany keeps the earlier rules
  ship: {keel_laid: 2010, entered_eu_service: 2012, previously_certified: no, first_service_at_de: 2024-12-06,
    persons: 1351}
  expect:
    de-1998-schsv: [provision rule-5.6]
- name: Unless it is read as an entrant
  readings: {german_overlap: entrant}
  ship: {keel_laid: 2010, entered_eu_service: 2012, previously_certified: no, first_service_at_de: 2024-12-06,
    persons: 1351}
  expect:
    de-1998-schsv: [provision rule-5.4, duty record_standard]
- name: EU service from 5 December 2024 itself is earlier service
  ship: {keel_laid: 2020, persons: 1351, entered_eu_service: 2024-12-05, previously_certified: no,
    first_service_at_de: 2025}
  expect:
    de-1998-schsv: [provision rule-5.6]
- name: German service from that day makes no entrant on either reading
  readings: {german_overlap: entrant}
  ship: {keel_laid: 2020, persons: 1351, entered_eu_service: 2024-12-05, previously_certified: no}
  expect:
    de-1998-schsv: [provision rule-5.6]
- name: A move on 5 December 2024 makes no entrant on either reading
  readings: {german_overlap: entrant}
  ship: {keel_laid: 2010, entered_eu_service: 2012, previously_certified: no, first_service_at_de: 2024-12-05,
    persons: 1351}
  expect:
    de-1998-schsv: [provision rule-5.6]
- name: For a small ship only EU service counts
  readings: {german_overlap: entrant}
  ship: {keel_laid: 2010, entered_eu_service: 2012, previously_certified: no, first_service_at_de: 2025}
  expect:
    de-1998-schsv: [provision rule-5.6]
- name: The Directive's Section A gives the figures
  ship: {wave_heights: 2.75, residual_freeboard: 1.15, option: section_a}
  expect:
    de-1998-schsv: [water_height 0.125 m under annex-1-1.3]
- name: The Directive's Section B gives the index
  ship: {persons: 999, option: section_b}
  expect:
    de-1998-schsv: [required_index 0.836712 under annex-1-b, no wave_height]
- name: The guidelines go with Section A
  topic: water-on-deck
  expect:
    de-1998-schsv: [duty use_guidelines under rule-5.3]
- name: A German ship's particulars are notified
  topic: notification
  ship: {option: section_a}
  expect:
    de-1998-schsv: [duty notify_tonnage under annex-3-1-6, no notice nothing_to_notify]
- name: A foreign ship's are not
  topic: notification
  ship: {flag: SE}
  expect:
    de-1998-schsv: [notice nothing_to_notify under annex-3]
- name: Nor are those of a large ship
  topic: notification
  ship: {persons: 1351}
  expect:
    de-1998-schsv: [notice nothing_to_notify under annex-3]
- name: The agency lists, agrees and publishes the sea areas
  topic: member-states
  expect:
    de-1998-schsv: [duty list_sea_areas under rule-4.1, duty agree_wave_heights under rule-4.2,
      duty publish_sea_areas under rule-4.3]
- name: A certificate for a lower wave height is not valid
  ship: {wave_heights: 2; 3, certificate_wave_height: 2.99}
  expect:
    de-1998-schsv: [finding certificate_wave_height_exceeded under rule-6.1]
- name: A certificate for the very wave height draws no finding
  ship: {wave_heights: 3, certificate_wave_height: 3}
  expect:
    de-1998-schsv: [no finding certificate_wave_height_exceeded, wave_height 3 m under rule-3]
- name: With no certificate stated there is no finding
  ship: {wave_heights: 3}
  expect:
    de-1998-schsv: [no finding certificate_wave_height_exceeded, wave_height 3 m under rule-3]
- name: A certificate for 2.99 m is checked against waves of 3 m
  topic: certificates
  ship: {wave_heights: 3, certificate_wave_height: 2.99}
  expect:
    de-1998-schsv: [check certificate_valid not_met under rule-6.1]
- name: A certificate for 3 m is checked against waves of 3 m
  topic: certificates
  ship: {wave_heights: 3, certificate_wave_height: 3}
  expect:
    de-1998-schsv: [check certificate_valid met under rule-6.1]
- name: A certificate for 3.5 m is checked against waves of 3 m
  topic: certificates
  ship: {wave_heights: 3, certificate_wave_height: 3.5}
  expect:
    de-1998-schsv: [check certificate_valid met under rule-6.1]
- name: A German ship's certificate is issued, and shown by the master
  topic: certificates
  expect:
    de-1998-schsv: [duty issue_certificate under rule-6.1, duty show_wave_height under rule-6.1,
      duty produce_certificate under sec-13-2, no duty recognise_certificate, no duty accept_third_country_certificate]
- name: A Section B certificate shows no wave height
  topic: certificates
  ship: {option: section_b, certificate_wave_height: 2}
  expect:
    de-1998-schsv: [duty issue_certificate under rule-6.1, no duty show_wave_height, no check certificate_valid]
- name: Another Member State's certificate is recognised
  topic: certificates
  ship: {flag: SE}
  expect:
    de-1998-schsv: [duty recognise_certificate under rule-6.2, no duty issue_certificate, no duty show_wave_height,
      no duty produce_certificate, no duty accept_third_country_certificate]
- name: A third country's certificate is accepted
  topic: certificates
  ship: {flag: BS}
  expect:
    de-1998-schsv: [duty accept_third_country_certificate under rule-6.3, no duty recognise_certificate]
- name: An additional ship needs a month's notice
  ship: {operation_start: 2026-06-15, operation: additional_ship, seasonal_wave_height: 2}
  expect:
    de-1998-schsv: [duty notify_port_state 2026-05-15 under rule-7.1, wave_height 2 m under rule-7.4,
      notice seasonal_height_is_discretionary under rule-7.4, no notice replacement_inspected,
      duty carry_certificate under rule-7.5, notice port_states_must_agree under rule-7.5]
- name: A replacement needs no notice
  ship: {operation_start: 2026-06-15, operation: replacement, seasonal_wave_height: 2}
  expect:
    de-1998-schsv: [no duty notify_port_state, notice replacement_inspected under rule-7.2, wave_height 2 m,
      duty carry_certificate under rule-7.5, notice port_states_must_agree under rule-7.5]
- name: A season of six months needs three months' notice
  ship: {operation_start: 2026-06-15, operation: seasonal, season_months: 6, seasonal_wave_height: 2}
  expect:
    de-1998-schsv: [duty notify_port_state 2026-03-15 under rule-7.3, wave_height 2 m,
      duty carry_certificate under rule-7.5, notice port_states_must_agree under rule-7.5]
- name: A season of seven months is too long
  ship: {operation_start: 2026-06-15, operation: seasonal, season_months: 7, seasonal_wave_height: 2}
  expect:
    de-1998-schsv: [no duty notify_port_state, wave_height 4 m under rule-3, no notice seasonal_height_is_discretionary,
      no notice port_states_must_agree]
- name: A year-round service has no season
  ship: {operation_start: 2026-06-15, operation: year_round, season_months: 4, seasonal_wave_height: 2}
  expect:
    de-1998-schsv: [no duty notify_port_state, wave_height 4 m under rule-3]
- name: A higher seasonal height is not used
  ship: {operation_start: 2026-06-15, operation: replacement, seasonal_wave_height: 4.5}
  expect:
    de-1998-schsv: [wave_height 4 m not under rule-7.4, no notice seasonal_height_is_discretionary]
- name: An equal seasonal height changes nothing
  ship: {operation_start: 2026-06-15, operation: replacement, seasonal_wave_height: 4}
  expect:
    de-1998-schsv: [wave_height 4 m not under rule-7.4, no notice seasonal_height_is_discretionary]
- name: Rule 7.5 asks no certificate of a foreign ship
  ship: {flag: BS, operation: replacement}
  expect:
    de-1998-schsv: [no duty carry_certificate, notice port_states_must_agree under rule-7.5]
- name: A year-round ship owes its certificate to rule 6.1 alone
  expect:
    de-1998-schsv: [duty carry_certificate not under rule-7.5]
- name: An older ship keeps the seasonal height
  ship: {keel_laid: 2010, entered_eu_service: 2012, operation: replacement, seasonal_wave_height: 2}
  expect:
    de-1998-schsv: [wave_height 2 m under rule-7.4]
- name: On the narrow reading it does not
  readings: {seasonal_height_grandfathered: section_a_only}
  ship: {keel_laid: 2010, entered_eu_service: 2012, operation: replacement, seasonal_wave_height: 2}
  expect:
    de-1998-schsv: [provision rule-5.6, wave_height 4 m]
- name: On that reading a Section A ship still does
  readings: {seasonal_height_grandfathered: section_a_only}
  ship: {operation: replacement, seasonal_wave_height: 2}
  expect:
    de-1998-schsv: [wave_height 2 m under rule-7.4]
- name: A German master commits an offence
  topic: penalties
  expect:
    de-1998-schsv: [notice master_liable under sec-14-1, notice penalties_not_held under sec-14-1,
      duty detain_ship under sec-11-1]
- name: A foreign master does not
  topic: penalties
  ship: {flag: SE}
  expect:
    de-1998-schsv: [no notice master_liable, no duty detain_ship, notice penalties_not_held under sec-14-1]
- name: Domestic rules are not held
  on: 2024-12-05
  ship: {flag: DE, route: DE-DE, passengers: 13}
  expect:
    overall: [not_covered DE]
- name: Domestic rules are not held for a ship of unknown size
  ship: {flag: DE, route: DE-DE, passengers: unknown}
  expect:
    overall: [not_covered DE]
- name: A domestic boat for twelve is under no such rules
  ship: {flag: DE, route: DE-DE, passengers: 12}
  expect:
    overall: [not_covered]
- name: An international route is covered
  ship: {flag: DE, route: DE-US}
  expect:
    overall: [not_covered]
- name: Another country's domestic route is no matter for this State
  ship: {flag: US, route: US-US}
  expect:
    overall: [not_covered]
- name: A German owner keeps the certificate on board
  topic: certificates
  expect:
    de-1998-schsv: [duty keep_certificate_on_board under sec-13-1, no notice foreign_master_shows_certificate]
- name: A foreign ship's master shows the certificate too, and its owner has no such duty
  topic: certificates
  ship: {flag: SE}
  expect:
    de-1998-schsv: [notice foreign_master_shows_certificate under sec-13-5, no duty keep_certificate_on_board]
- name: A German owner commits an offence
  topic: penalties
  expect:
    de-1998-schsv: [notice owner_liable under sec-14-1-1]
- name: A foreign owner does not
  topic: penalties
  ship: {flag: SE}
  expect:
    de-1998-schsv: [no notice owner_liable, notice penalties_not_held under sec-14-1]
- name: A small ship first in service on 6 December 2024 is under rule 5.5 alone, even if it leaves and returns
  on: 2026-12-20
  ship: {keel_laid: 2020, persons: 900, entered_eu_service: 2024-12-06, returned_to_eu_service: 2025-03-01,
    previously_certified: no}
  expect:
    de-1998-schsv: [provision rule-5.5, not because rule-5.4]
