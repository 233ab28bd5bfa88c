# Real Decreto 587/2024. Model-labelled from the texts.
base:
  on: 2026-12-20
  ship: {flag: ES, route: ES-MA, passengers: 500, persons: 900, keel_laid: 2025-03-01, wave_heights: 4}
cases:
- name: On 4 December 2024 the decree is not yet in force
  on: 2024-12-04
  ship: {keel_laid: 2010, entered_eu_service: 2012}
  expect:
    es-2024-587: [status not_in_force]
- name: On 5 December 2024 the decree is in force
  on: 2024-12-05
  ship: {keel_laid: 2010, entered_eu_service: 2012}
  expect:
    es-2024-587: [version 2024, provision art-5-3]
- name: On 6 December 2024 the decree is in force
  on: 2024-12-06
  ship: {keel_laid: 2010, entered_eu_service: 2012}
  expect:
    es-2024-587: [version 2024, provision art-5-3]
- name: A keel of 4 December 2024 is existing
  ship: {keel_laid: 2024-12-04, entered_eu_service: 2026, previously_certified: no}
  expect:
    es-2024-587: [provision art-5-2, no duty notify_commission]
- name: A large ship with that keel is existing too
  ship: {keel_laid: 2024-12-04, persons: 2000, entered_eu_service: 2026, previously_certified: no}
  expect:
    es-2024-587: [provision art-5-1]
- name: A keel of 5 December 2024 is new
  ship: {keel_laid: 2024-12-05, entered_eu_service: 2026, previously_certified: no}
  expect:
    es-2024-587: [provision art-4-2, no duty record_standard]
- name: A keel of 6 December 2024 is new
  ship: {keel_laid: 2024-12-06, entered_eu_service: 2026, previously_certified: no}
  expect:
    es-2024-587: [provision art-4-2, no duty record_standard]
- name: A new ship in service on the day itself meets no gap
  ship: {keel_laid: 2024-12-05, entered_eu_service: 2024-12-05}
  expect:
    es-2024-587: [provision art-4-2, no notice service_began_on_the_day, no notice entrant_certified_before]
- name: A new ship certified before its service meets no gap
  ship: {entered_eu_service: 2026, previously_certified: yes, certified_under_earlier_rules: yes}
  expect:
    es-2024-587: [provision art-4-2, no notice service_began_on_the_day, no notice entrant_certified_before]
- name: A new ship for 1349 persons has the choice
  ship: {persons: 1349, certificate_issued: 2026-03-10}
  expect:
    es-2024-587: [provision art-4-2, options section_a section_b, duty notify_commission 2026-05-10 under art-4-3,
      no finding option_not_open]
- name: An entrant for 1349 persons chooses a Section
  ship: {keel_laid: 2010, entered_eu_service: 2025, previously_certified: no, persons: 1349}
  expect:
    es-2024-587: [provision art-5-2, options section_a section_b, duty record_standard under art-5-4,
      no duty notify_commission, no notice paragraphs_overlap, no notice earlier_annex_applies,
      no notice service_began_on_the_day, no notice entrant_certified_before]
- name: A new ship for 1350 persons has the choice
  ship: {persons: 1350, certificate_issued: 2026-03-10}
  expect:
    es-2024-587: [provision art-4-2, options section_a section_b, duty notify_commission 2026-05-10 under art-4-3,
      no finding option_not_open]
- name: An entrant for 1350 persons chooses a Section
  ship: {keel_laid: 2010, entered_eu_service: 2025, previously_certified: no, persons: 1350}
  expect:
    es-2024-587: [provision art-5-2, options section_a section_b, duty record_standard under art-5-4,
      no duty notify_commission, no notice paragraphs_overlap, no notice earlier_annex_applies,
      no notice service_began_on_the_day, no notice entrant_certified_before]
- name: A new ship for 1351 persons meets SOLAS 2020
  ship: {persons: 1351, residual_freeboard: 0.3}
  expect:
    es-2024-587: [provision art-4-1, standard solas_2020, no duty notify_commission, no duty record_standard,
      no wave_height, no water_height]
- name: An entrant for 1351 persons has the other choice
  ship: {keel_laid: 2010, entered_eu_service: 2025, previously_certified: no, persons: 1351}
  expect:
    es-2024-587: [provision art-5-1, options solas_2020 section_a_solas_2009, duty record_standard under art-5-4,
      wave_height 4 m under art-8]
- name: Spain does not notify a French ship's choice
  ship: {flag: FR}
  expect:
    es-2024-587: [provision art-4-2, no duty notify_commission]
- name: Service since 4 December 2024 keeps the earlier rules
  ship: {keel_laid: 2010, entered_eu_service: 2024-12-04, previously_certified: no}
  expect:
    es-2024-587: [provision art-5-3, standard annex_i, duty record_standard under art-5-4,
      notice earlier_annex_applies under art-5-3, wave_height 4 m under art-8, no notice paragraphs_overlap,
      no notice service_began_on_the_day, no notice entrant_certified_before]
- name: Service since 5 December 2024 falls in a gap
  ship: {keel_laid: 2010, entered_eu_service: 2024-12-05, previously_certified: no}
  expect:
    es-2024-587: [status gap, notice service_began_on_the_day under art-5-3, no notice entrant_certified_before,
      no duty record_standard]
- name: So it does for a certified ship
  ship: {keel_laid: 2010, entered_eu_service: 2024-12-05, previously_certified: yes,
    certified_under_earlier_rules: yes}
  expect:
    es-2024-587: [status gap, notice service_began_on_the_day under art-5-3, no notice entrant_certified_before]
- name: Service since 6 December 2024 makes an entrant
  ship: {keel_laid: 2010, entered_eu_service: 2024-12-06, previously_certified: no}
  expect:
    es-2024-587: [provision art-5-2]
- name: EU and Spanish service on the day itself fall in the gap
  ship: {keel_laid: 2010, entered_eu_service: 2024-12-05, entered_spanish_service: 2024-12-05,
    previously_certified: no}
  expect:
    es-2024-587: [status gap, notice service_began_on_the_day under art-5-3]
- name: EU service on the day and Spanish service a day later make an entrant
  ship: {keel_laid: 2010, entered_eu_service: 2024-12-05, entered_spanish_service: 2024-12-06,
    previously_certified: no}
  expect:
    es-2024-587: [provision art-5-2, no notice paragraphs_overlap, no notice service_began_on_the_day,
      no notice entrant_certified_before]
- name: A newcomer certified under the earlier rules falls in a gap
  ship: {keel_laid: 2010, entered_eu_service: 2025, previously_certified: yes, certified_under_earlier_rules: yes}
  expect:
    es-2024-587: [status gap, notice entrant_certified_before under art-5-3, no notice service_began_on_the_day]
- name: A newcomer certified only under the new rules is an entrant
  ship: {keel_laid: 2010, entered_eu_service: 2025, previously_certified: yes, certified_under_earlier_rules: no}
  expect:
    es-2024-587: [provision art-5-2, no notice service_began_on_the_day, no notice entrant_certified_before]
- name: A certified newcomer is asked under which rules
  ship: {keel_laid: 2010, entered_eu_service: 2025, previously_certified: yes}
  expect:
    es-2024-587: [status undetermined, missing certified_under_earlier_rules]
- name: An uncertified ship that moves to Spain keeps the earlier rules
  ship: {keel_laid: 2010, entered_eu_service: 2012, entered_spanish_service: 2025, certified_under_earlier_rules: no}
  expect:
    es-2024-587: [provision art-5-3, notice paragraphs_overlap under art-5-3]
- name: On the other reading it is an entrant
  readings: {spanish_overlap: entrant}
  ship: {keel_laid: 2010, entered_eu_service: 2012, entered_spanish_service: 2025, certified_under_earlier_rules: no}
  expect:
    es-2024-587: [provision art-5-2, notice paragraphs_overlap under art-5-3, no notice earlier_annex_applies]
- name: On the other reading a large one is an entrant too
  readings: {spanish_overlap: entrant}
  ship: {keel_laid: 2010, entered_eu_service: 2012, entered_spanish_service: 2025, certified_under_earlier_rules: no,
    persons: 1351}
  expect:
    es-2024-587: [provision art-5-1]
- name: A certified ship that moves to Spain keeps the earlier rules on either reading
  readings: {spanish_overlap: entrant}
  ship: {keel_laid: 2010, entered_eu_service: 2012, entered_spanish_service: 2025, certified_under_earlier_rules: yes}
  expect:
    es-2024-587: [provision art-5-3, no notice paragraphs_overlap, no notice service_began_on_the_day,
      no notice entrant_certified_before]
- name: A certificate gained after EU service began still counts
  readings: {spanish_overlap: entrant}
  ship: {keel_laid: 2010, entered_eu_service: 2024-12-04, entered_spanish_service: 2025, previously_certified: no,
    certified_under_earlier_rules: yes}
  expect:
    es-2024-587: [provision art-5-3, no notice paragraphs_overlap]
- name: A move to Spain on 4 December 2024 makes no overlap
  readings: {spanish_overlap: entrant}
  ship: {keel_laid: 2010, entered_eu_service: 2012, entered_spanish_service: 2024-12-04,
    certified_under_earlier_rules: no}
  expect:
    es-2024-587: [provision art-5-3, no notice paragraphs_overlap]
- name: A move to Spain on 5 December 2024 makes no overlap
  readings: {spanish_overlap: entrant}
  ship: {keel_laid: 2010, entered_eu_service: 2012, entered_spanish_service: 2024-12-05,
    certified_under_earlier_rules: no}
  expect:
    es-2024-587: [provision art-5-3, no notice paragraphs_overlap]
- name: A move to Spain on 6 December 2024 does
  readings: {spanish_overlap: entrant}
  ship: {keel_laid: 2010, entered_eu_service: 2012, entered_spanish_service: 2024-12-06,
    certified_under_earlier_rules: no}
  expect:
    es-2024-587: [provision art-5-2, notice paragraphs_overlap]
- name: An earlier ship in waves of 1.49 m
  ship: {keel_laid: 2010, entered_eu_service: 2012, wave_heights: 1.49}
  expect:
    es-2024-587: [provision art-5-3, standard annex_i, notice sheltered_equivalence_unclear under art-5-3]
- name: An earlier ship in waves of 1.5 m
  ship: {keel_laid: 2010, entered_eu_service: 2012, wave_heights: 1.5}
  expect:
    es-2024-587: [provision art-5-3, standard annex_i, notice sheltered_equivalence_unclear under art-5-3]
- name: An earlier ship in waves of 1.51 m
  ship: {keel_laid: 2010, entered_eu_service: 2012, wave_heights: 1.51}
  expect:
    es-2024-587: [provision art-5-3, standard annex_i, no notice sheltered_equivalence_unclear]
- name: Sheltered waters do not excuse a new ship
  ship: {wave_heights: 1.5}
  expect:
    es-2024-587: [provision art-4-2, no notice sheltered_equivalence_unclear]
- name: A large new ship may choose solas_2020
  ship: {persons: 2000, option: solas_2020}
  expect:
    es-2024-587: [provision art-4-1, standard solas_2020, no finding option_not_open]
- name: A large new ship may not choose section_a
  ship: {persons: 2000, option: section_a}
  expect:
    es-2024-587: [provision art-4-1, finding option_not_open under art-4-1,
      finding option_not_open not under art-4-2]
- name: A large new ship may not choose section_b
  ship: {persons: 2000, option: section_b}
  expect:
    es-2024-587: [provision art-4-1, finding option_not_open under art-4-1,
      finding option_not_open not under art-4-2]
- name: A small new ship may choose section_a
  ship: {persons: 900, option: section_a}
  expect:
    es-2024-587: [provision art-4-2, standard section_a, no finding option_not_open]
- name: A small new ship may not choose solas_90
  ship: {persons: 900, option: solas_90}
  expect:
    es-2024-587: [provision art-4-2, finding option_not_open under art-4-2]
- name: A small new ship may not choose annex_i
  ship: {persons: 900, option: annex_i}
  expect:
    es-2024-587: [provision art-4-2, finding option_not_open under art-4-2]
- name: A small new ship may not choose solas_2020
  ship: {persons: 900, option: solas_2020}
  expect:
    es-2024-587: [provision art-4-2, finding option_not_open under art-4-2]
- name: A large entrant may choose section_a_solas_2009
  ship: {keel_laid: 2010, entered_eu_service: 2025, previously_certified: no, persons: 2000,
    option: section_a_solas_2009}
  expect:
    es-2024-587: [provision art-5-1, standard section_a_solas_2009, no finding option_not_open]
- name: A large entrant may not choose section_b
  ship: {keel_laid: 2010, entered_eu_service: 2025, previously_certified: no, persons: 2000, option: section_b}
  expect:
    es-2024-587: [provision art-5-1, finding option_not_open under art-5-1]
- name: A small entrant may choose section_b
  ship: {keel_laid: 2010, entered_eu_service: 2025, previously_certified: no, option: section_b}
  expect:
    es-2024-587: [provision art-5-2, standard section_b, no finding option_not_open]
- name: A small entrant may not choose section_a_solas_2009
  ship: {keel_laid: 2010, entered_eu_service: 2025, previously_certified: no, option: section_a_solas_2009}
  expect:
    es-2024-587: [provision art-5-2, finding option_not_open under art-5-2]
- name: An earlier ship may choose annex_i
  ship: {keel_laid: 2010, entered_eu_service: 2012, option: annex_i}
  expect:
    es-2024-587: [provision art-5-3, standard annex_i, no finding option_not_open]
- name: An earlier ship may not choose section_b
  ship: {keel_laid: 2010, entered_eu_service: 2012, option: section_b}
  expect:
    es-2024-587: [provision art-5-3, finding option_not_open under art-5-3]
- name: An earlier ship in waves of 1.5 m is not told that SOLAS 90 is closed to it
  ship: {keel_laid: 2010, entered_eu_service: 2012, option: solas_90, wave_heights: 1.5}
  expect:
    es-2024-587: [provision art-5-3, no finding option_not_open, notice sheltered_equivalence_unclear under art-5-3]
- name: An earlier ship in waves just above 1.5 m may not choose solas_90
  ship: {keel_laid: 2010, entered_eu_service: 2012, option: solas_90, wave_heights: 1.51}
  expect:
    es-2024-587: [provision art-5-3, finding option_not_open under art-5-3]
- name: An earlier ship in sheltered waters may not choose section_b
  ship: {keel_laid: 2010, entered_eu_service: 2012, option: section_b, wave_heights: 1.5}
  expect:
    es-2024-587: [provision art-5-3, finding option_not_open under art-5-3]
- name: Another instrument's standard is no choice under the decree
  ship: {option: stockholm_annex_2}
  expect:
    es-2024-587: [provision art-4-2, no finding option_not_open]
- name: A ship in the gap has no choice to get wrong
  ship: {keel_laid: 2010, entered_eu_service: 2024-12-05, option: section_a}
  expect:
    es-2024-587: [status gap, no finding option_not_open]
- name: The Section B index for 999 persons
  ship: {persons: 999, option: section_b, residual_freeboard: 0.3}
  expect:
    es-2024-587: [required_index 0.836712 under annex-1-b, no wave_height, no water_height]
- name: The Section B index for 1000 persons
  ship: {persons: 1000, option: section_b, residual_freeboard: 0.3}
  expect:
    es-2024-587: [required_index 0.837044 under annex-1-b, no wave_height, no water_height]
- name: The Section B index for 1001 persons
  ship: {persons: 1001, option: section_b, residual_freeboard: 0.3}
  expect:
    es-2024-587: [required_index 0.837078 under annex-1-b, no wave_height, no water_height]
- name: The Section B index for 1350 persons
  ship: {persons: 1350, option: section_b, residual_freeboard: 0.3}
  expect:
    es-2024-587: [required_index 0.847327 under annex-1-b, no wave_height, no water_height]
- name: A Section B certificate shows no wave height
  topic: certificates
  ship: {option: section_b, certificate_wave_height: 2}
  expect:
    es-2024-587: [duty issue_certificate under art-6-2, no duty show_wave_height, no check certificate_valid]
- name: An additional ship has the lower wave height
  ship: {operation: additional_ship, seasonal_wave_height: 2}
  expect:
    es-2024-587: [wave_height 2 m, notice seasonal_height_is_discretionary under art-10-1]
- name: A replacement has the lower wave height
  ship: {operation: replacement, seasonal_wave_height: 2}
  expect:
    es-2024-587: [wave_height 2 m, notice seasonal_height_is_discretionary under art-10-1]
- name: An earlier ship has the lower wave height
  ship: {keel_laid: 2010, entered_eu_service: 2012, operation: additional_ship, seasonal_wave_height: 2}
  expect:
    es-2024-587: [provision art-5-3, wave_height 2 m]
- name: On the narrow reading it has not
  readings: {seasonal_height_grandfathered: section_a_only}
  ship: {keel_laid: 2010, entered_eu_service: 2012, operation: additional_ship, seasonal_wave_height: 2}
  expect:
    es-2024-587: [provision art-5-3, wave_height 4 m]
- name: The narrow reading leaves a Section A ship alone
  readings: {seasonal_height_grandfathered: section_a_only}
  ship: {operation: additional_ship, seasonal_wave_height: 2}
  expect:
    es-2024-587: [provision art-4-2, wave_height 2 m]
- name: A Section A ship's notification
  topic: notification
  ship: {option: section_a}
  expect:
    es-2024-587: [duty notify_method under annex-3-3-1, duty notify_attained_index under annex-3-2-4,
      notice part_ii_may_apply under annex-3, no notice nothing_to_notify]
- name: A Section B ship's notification
  topic: notification
  ship: {option: section_b}
  expect:
    es-2024-587: [duty notify_attained_index under annex-3-2-4, no duty notify_method, no notice part_ii_may_apply]
- name: Nothing is notified for a French ship
  topic: notification
  ship: {flag: FR, option: section_a}
  expect:
    es-2024-587: [notice nothing_to_notify under annex-3, no duty notify_tonnage, no notice part_ii_may_apply]
- name: Nothing is notified for an entrant
  topic: notification
  ship: {keel_laid: 2010, entered_eu_service: 2025, previously_certified: no}
  expect:
    es-2024-587: [notice nothing_to_notify under annex-3, no duty notify_tonnage, no notice part_ii_may_apply]
- name: An ordinary breach is serious
  topic: penalties
  ship: {contravention: stability_or_certificate, offence_endangered_ship: no}
  expect:
    es-2024-587: [notice serious_infringement under art-12-1, no notice very_serious_infringement,
      no notice infringement_not_graded, duty punish_breach under art-11, notice penalties_not_held under art-11]
- name: A dangerous breach is very serious
  topic: penalties
  ship: {contravention: stability_or_certificate, offence_endangered_ship: yes}
  expect:
    es-2024-587: [notice very_serious_infringement under art-12-2, no notice serious_infringement]
- name: A missed notice is not graded, even after an accident
  topic: penalties
  ship: {contravention: notice, offence_endangered_ship: yes}
  expect:
    es-2024-587: [notice infringement_not_graded under art-11, no notice serious_infringement,
      no notice very_serious_infringement]
- name: A harmless missed notice is not graded
  topic: penalties
  ship: {contravention: notice, offence_endangered_ship: no}
  expect:
    es-2024-587: [notice infringement_not_graded under art-11, no notice serious_infringement,
      no notice very_serious_infringement]
- name: A ship for 11 passengers is outside
  ship: {passengers: 11}
  expect:
    es-2024-587: [status not_applicable, because art-2-a]
- name: A ship for 12 passengers is outside
  ship: {passengers: 12}
  expect:
    es-2024-587: [status not_applicable, because art-2-a]
- name: A ship for 13 passengers is inside
  ship: {passengers: 13}
  expect:
    es-2024-587: [provision art-4-2, because art-2-a, no notice no_exception_for_craft,
      no duty notify_port_state, no notice replacement_inspected]
- name: A ship without vehicle spaces is outside
  ship: {ro_ro_spaces: no}
  expect:
    es-2024-587: [status not_applicable, because art-2-a]
- name: Occasional crossings are outside
  ship: {regular_service: no}
  expect:
    es-2024-587: [status not_applicable, because art-2-i]
- name: A Spanish ship away from Spain is outside
  ship: {route: FR-IE}
  expect:
    es-2024-587: [status not_applicable, because art-2-m]
- name: A Spanish domestic route is outside, with a warning
  ship: {route: ES-ES}
  expect:
    es-2024-587: [status not_applicable, because art-2-m]
    overall: [not_covered ES]
- name: An Italian domestic route gets no Spanish warning
  ship: {route: IT-IT}
  expect:
    es-2024-587: [status not_applicable, because art-2-m]
- name: A craft under the HSC Code is not excepted
  ship: {high_speed_craft: yes, hsc_code_compliant: yes}
  expect:
    es-2024-587: [provision art-4-2, notice no_exception_for_craft under art-3-1]
- name: A Spanish ship carries a certificate
  expect:
    es-2024-587: [duty carry_certificate undated under art-6-1, no duty port_state_check]
- name: A French ship is bound, but owes no Spanish certificate
  ship: {flag: FR}
  expect:
    es-2024-587: [provision art-4-2, no duty carry_certificate, no duty port_state_check]
- name: A Moroccan ship is checked first
  ship: {flag: MA}
  expect:
    es-2024-587: [provision art-4-2, no duty carry_certificate, duty port_state_check undated under art-3-2]
- name: The roughest area decides
  ship: {wave_heights: 1.2; 3.1; 2}
  expect:
    es-2024-587: [wave_height 3.1 m under art-8]
- name: A certificate for 2.99 m in waves of 3 m
  ship: {wave_heights: 3, certificate_wave_height: 2.99}
  expect:
    es-2024-587: [finding certificate_wave_height_exceeded under art-6-2]
- name: The validity of a certificate for 2.99 m in waves of 3 m
  topic: certificates
  ship: {wave_heights: 3, certificate_wave_height: 2.99}
  expect:
    es-2024-587: [check certificate_valid not_met under art-6-2]
- name: A certificate for 3 m in waves of 3 m
  ship: {wave_heights: 3, certificate_wave_height: 3}
  expect:
    es-2024-587: [provision art-4-2, no finding certificate_wave_height_exceeded]
- name: The validity of a certificate for 3 m in waves of 3 m
  topic: certificates
  ship: {wave_heights: 3, certificate_wave_height: 3}
  expect:
    es-2024-587: [check certificate_valid met under art-6-2]
- name: A certificate for 3.01 m in waves of 3 m
  ship: {wave_heights: 3, certificate_wave_height: 3.01}
  expect:
    es-2024-587: [provision art-4-2, no finding certificate_wave_height_exceeded]
- name: The validity of a certificate for 3.01 m in waves of 3 m
  topic: certificates
  ship: {wave_heights: 3, certificate_wave_height: 3.01}
  expect:
    es-2024-587: [check certificate_valid met under art-6-2]
- name: With no certificate given there is no finding
  ship: {wave_heights: 3}
  expect:
    es-2024-587: [provision art-4-2, no finding certificate_wave_height_exceeded]
- name: Spain issues its own ships' certificates
  topic: certificates
  expect:
    es-2024-587: [duty issue_certificate under art-6-2, duty show_wave_height under art-6-2,
      no duty recognise_certificate, no duty accept_third_country_certificate]
- name: Spain recognises a French certificate
  topic: certificates
  ship: {flag: FR}
  expect:
    es-2024-587: [duty recognise_certificate under art-6-3, no duty issue_certificate, no duty show_wave_height,
      no duty accept_third_country_certificate]
- name: Spain accepts a Moroccan certificate
  topic: certificates
  ship: {flag: MA}
  expect:
    es-2024-587: [duty accept_third_country_certificate under art-6-3, no duty recognise_certificate,
      no duty issue_certificate]
- name: An additional ship needs a month's notice and a certificate
  ship: {flag: FR, operation: additional_ship, operation_start: 2026-07-15}
  expect:
    es-2024-587: [duty notify_port_state 2026-06-15 under art-7-1, duty carry_certificate under art-10-2,
      no notice replacement_inspected]
- name: A replacement needs a certificate and no notice
  ship: {flag: FR, operation: replacement}
  expect:
    es-2024-587: [notice replacement_inspected under art-7-2, no duty notify_port_state,
      duty carry_certificate under art-10-2]
- name: A season of 5 months is notified, and has the lower wave height
  ship: {flag: FR, operation: seasonal, operation_start: 2026-07-15, seasonal_wave_height: 2, season_months: 5}
  expect:
    es-2024-587: [duty notify_port_state 2026-04-15 under art-7-3, duty carry_certificate under art-10-2,
      wave_height 2 m, notice seasonal_height_is_discretionary under art-10-1]
- name: A season of 6 months is notified, and has the lower wave height
  ship: {flag: FR, operation: seasonal, operation_start: 2026-07-15, seasonal_wave_height: 2, season_months: 6}
  expect:
    es-2024-587: [duty notify_port_state 2026-04-15 under art-7-3, duty carry_certificate under art-10-2,
      wave_height 2 m, notice seasonal_height_is_discretionary under art-10-1]
- name: A season of 7 months is an ordinary service
  ship: {flag: FR, operation: seasonal, operation_start: 2026-07-15, seasonal_wave_height: 2, season_months: 7}
  expect:
    es-2024-587: [provision art-4-2, no duty notify_port_state, no duty carry_certificate, wave_height 4 m,
      no notice seasonal_height_is_discretionary]
- name: A year-round service has no season, whatever is given
  ship: {flag: FR, operation: year_round, season_months: 4, seasonal_wave_height: 2}
  expect:
    es-2024-587: [provision art-4-2, wave_height 4 m, no duty notify_port_state, no duty carry_certificate]
- name: A seasonal height of 3.99 m against 4 m all year
  ship: {operation: seasonal, season_months: 4, seasonal_wave_height: 3.99}
  expect:
    es-2024-587: [provision art-4-2, wave_height 3.99 m, notice seasonal_height_is_discretionary under art-10-1]
- name: A seasonal height of 4 m against 4 m all year
  ship: {operation: seasonal, season_months: 4, seasonal_wave_height: 4}
  expect:
    es-2024-587: [provision art-4-2, wave_height 4 m, no notice seasonal_height_is_discretionary]
- name: A seasonal height of 4.01 m against 4 m all year
  ship: {operation: seasonal, season_months: 4, seasonal_wave_height: 4.01}
  expect:
    es-2024-587: [provision art-4-2, wave_height 4 m, no notice seasonal_height_is_discretionary]
- name: A season with no agreed height keeps the all-year one
  ship: {operation: seasonal, season_months: 4}
  expect:
    es-2024-587: [provision art-4-2, wave_height 4 m, no notice seasonal_height_is_discretionary]
- name: The water on deck in waves of 1.49 m
  ship: {residual_freeboard: 0.3, operation: seasonal, season_months: 4, seasonal_wave_height: 1.49}
  expect:
    es-2024-587: [provision art-4-2, water_height 0 m under annex-1-1.3,
      notice reduction_is_discretionary under annex-1-1.3]
- name: The water on deck in waves of 1.5 m
  ship: {residual_freeboard: 0.3, operation: seasonal, season_months: 4, seasonal_wave_height: 1.5}
  expect:
    es-2024-587: [provision art-4-2, water_height 0 m under annex-1-1.3,
      notice reduction_is_discretionary under annex-1-1.3]
- name: The water on deck in waves of 1.51 m
  ship: {residual_freeboard: 0.3, wave_heights: 1.51}
  expect:
    es-2024-587: [provision art-4-2, water_height 0.002 m under annex-1-1.3,
      notice reduction_is_discretionary under annex-1-1.3]
- name: The water on deck in waves of 2.75 m
  ship: {residual_freeboard: 0.3, wave_heights: 2.75}
  expect:
    es-2024-587: [provision art-4-2, water_height 0.25 m under annex-1-1.3,
      notice reduction_is_discretionary under annex-1-1.3]
- name: The water on deck in waves of 3.99 m
  ship: {residual_freeboard: 0.3, wave_heights: 3.99}
  expect:
    es-2024-587: [provision art-4-2, water_height 0.498 m under annex-1-1.3,
      notice reduction_is_discretionary under annex-1-1.3]
- name: The water on deck in waves of 4 m
  ship: {residual_freeboard: 0.3, wave_heights: 4}
  expect:
    es-2024-587: [provision art-4-2, water_height 0.5 m under annex-1-1.3, no notice reduction_is_discretionary]
- name: The water on deck in waves of 4.01 m
  ship: {residual_freeboard: 0.3, wave_heights: 4.01}
  expect:
    es-2024-587: [provision art-4-2, water_height 0.5 m under annex-1-1.3, no notice reduction_is_discretionary]
- name: Waves of 3.99 m allow a reduction, on conditions
  topic: water-on-deck
  ship: {wave_heights: 3.99}
  expect:
    es-2024-587: [duty reduce_for_area under annex-1-1.3, duty verify_area_wave_height under annex-1-1.3.4,
      duty enter_area_on_certificate under annex-1-1.3.5, duty use_guidelines under art-4-3]
- name: Waves of 4 m allow no reduction
  topic: water-on-deck
  ship: {wave_heights: 4}
  expect:
    es-2024-587: [provision art-4-2, no duty reduce_for_area, no duty verify_area_wave_height,
      no duty enter_area_on_certificate]
- name: Waves of 4.01 m allow no reduction
  topic: water-on-deck
  ship: {wave_heights: 4.01}
  expect:
    es-2024-587: [provision art-4-2, no duty reduce_for_area, no duty verify_area_wave_height,
      no duty enter_area_on_certificate]
- name: The bulkhead is eight times the water
  ship: {residual_freeboard: 0.3}
  expect:
    es-2024-587: [bulkhead_height 4 m under annex-1-2.3]
- name: A tested wave height of 3.99 m in a 4 m test
  topic: model-test
  ship: {tested_wave_height: 3.99}
  expect:
    es-2024-587: [check wave_height_tolerance not_met under appendix-4.1.6]
- name: A tested wave height of 4 m in a 4 m test
  topic: model-test
  ship: {tested_wave_height: 4}
  expect:
    es-2024-587: [check wave_height_tolerance met under appendix-4.1.6]
- name: A tested wave height of 4.01 m in a 4 m test
  topic: model-test
  ship: {tested_wave_height: 4.01}
  expect:
    es-2024-587: [check wave_height_tolerance met under appendix-4.1.6]
- name: A tested wave height of 4.09 m in a 4 m test
  topic: model-test
  ship: {tested_wave_height: 4.09}
  expect:
    es-2024-587: [check wave_height_tolerance met under appendix-4.1.6]
- name: A tested wave height of 4.1 m in a 4 m test
  topic: model-test
  ship: {tested_wave_height: 4.1}
  expect:
    es-2024-587: [check wave_height_tolerance met under appendix-4.1.6]
- name: A tested wave height of 4.101 m in a 4 m test
  topic: model-test
  ship: {tested_wave_height: 4.101}
  expect:
    es-2024-587: [check wave_height_tolerance not_met under appendix-4.1.6]
- name: A peak period of 7.99 s in a 4 m test
  topic: model-test
  ship: {tested_peak_period: 7.99}
  expect:
    es-2024-587: [check peak_period_tolerance not_met under appendix-4.1.6]
- name: A peak period of 8 s in a 4 m test
  topic: model-test
  ship: {tested_peak_period: 8}
  expect:
    es-2024-587: [check peak_period_tolerance met under appendix-4.1.6]
- name: A peak period of 8.01 s in a 4 m test
  topic: model-test
  ship: {tested_peak_period: 8.01}
  expect:
    es-2024-587: [check peak_period_tolerance met under appendix-4.1.6]
- name: A peak period of 8.19 s in a 4 m test
  topic: model-test
  ship: {tested_peak_period: 8.19}
  expect:
    es-2024-587: [check peak_period_tolerance met under appendix-4.1.6]
- name: A peak period of 8.2 s in a 4 m test
  topic: model-test
  ship: {tested_peak_period: 8.2}
  expect:
    es-2024-587: [check peak_period_tolerance met under appendix-4.1.6]
- name: A peak period of 8.201 s in a 4 m test
  topic: model-test
  ship: {tested_peak_period: 8.201}
  expect:
    es-2024-587: [check peak_period_tolerance not_met under appendix-4.1.6]
- name: A zero-crossing period of 3.99 s against a nominal 4 s
  topic: model-test
  ship: {wave_heights: 1.651225, tested_zero_crossing_period: 3.99}
  expect:
    es-2024-587: [check zero_crossing_tolerance not_met under appendix-4.1.6,
      notice tolerance_printed_one_way under appendix-4.1.6]
- name: A zero-crossing period of 4 s against a nominal 4 s
  topic: model-test
  ship: {wave_heights: 1.651225, tested_zero_crossing_period: 4}
  expect:
    es-2024-587: [check zero_crossing_tolerance met under appendix-4.1.6,
      notice tolerance_printed_one_way under appendix-4.1.6]
- name: A zero-crossing period of 4.01 s against a nominal 4 s
  topic: model-test
  ship: {wave_heights: 1.651225, tested_zero_crossing_period: 4.01}
  expect:
    es-2024-587: [check zero_crossing_tolerance met under appendix-4.1.6,
      notice tolerance_printed_one_way under appendix-4.1.6]
- name: A zero-crossing period of 4.19 s against a nominal 4 s
  topic: model-test
  ship: {wave_heights: 1.651225, tested_zero_crossing_period: 4.19}
  expect:
    es-2024-587: [check zero_crossing_tolerance met under appendix-4.1.6,
      notice tolerance_printed_one_way under appendix-4.1.6]
- name: A zero-crossing period of 4.2 s against a nominal 4 s
  topic: model-test
  ship: {wave_heights: 1.651225, tested_zero_crossing_period: 4.2}
  expect:
    es-2024-587: [check zero_crossing_tolerance met under appendix-4.1.6,
      notice tolerance_printed_one_way under appendix-4.1.6]
- name: A zero-crossing period of 4.201 s against a nominal 4 s
  topic: model-test
  ship: {wave_heights: 1.651225, tested_zero_crossing_period: 4.201}
  expect:
    es-2024-587: [check zero_crossing_tolerance not_met under appendix-4.1.6,
      notice tolerance_printed_one_way under appendix-4.1.6]
- name: 49.9 tonnes of 12000 are assembled
  topic: definitions
  ship: {construction_identifiable: yes, structural_mass: 12000, assembled_mass: 49.9}
  expect:
    es-2024-587: [similar_stage_mass 50 tonnes under art-2-b, check similar_stage not_met under art-2-b]
- name: 50 tonnes of 12000 are assembled
  topic: definitions
  ship: {construction_identifiable: yes, structural_mass: 12000, assembled_mass: 50}
  expect:
    es-2024-587: [similar_stage_mass 50 tonnes under art-2-b, check similar_stage met under art-2-b]
- name: 50.1 tonnes of 12000 are assembled
  topic: definitions
  ship: {construction_identifiable: yes, structural_mass: 12000, assembled_mass: 50.1}
  expect:
    es-2024-587: [similar_stage_mass 50 tonnes under art-2-b, check similar_stage met under art-2-b]
- name: 29.9 tonnes of 3000 are assembled
  topic: definitions
  ship: {construction_identifiable: yes, structural_mass: 3000, assembled_mass: 29.9}
  expect:
    es-2024-587: [similar_stage_mass 30 tonnes under art-2-b, check similar_stage not_met under art-2-b]
- name: 30 tonnes of 3000 are assembled
  topic: definitions
  ship: {construction_identifiable: yes, structural_mass: 3000, assembled_mass: 30}
  expect:
    es-2024-587: [similar_stage_mass 30 tonnes under art-2-b, check similar_stage met under art-2-b]
- name: 30.1 tonnes of 3000 are assembled
  topic: definitions
  ship: {construction_identifiable: yes, structural_mass: 3000, assembled_mass: 30.1}
  expect:
    es-2024-587: [similar_stage_mass 30 tonnes under art-2-b, check similar_stage met under art-2-b]
- name: Steel that belongs to no particular ship is no similar stage
  topic: definitions
  ship: {construction_identifiable: no, structural_mass: 3000, assembled_mass: 60}
  expect:
    es-2024-587: [check similar_stage not_met under art-2-b]
- name: A child of 11 months
  topic: definitions
  ship: {person_works_on_board: no, person_age: 11 months}
  expect:
    es-2024-587: [check counts_as_passenger not_met under art-2-d]
- name: A child of 12 months
  topic: definitions
  ship: {person_works_on_board: no, person_age: 12 months}
  expect:
    es-2024-587: [check counts_as_passenger met under art-2-d]
- name: A child of 13 months
  topic: definitions
  ship: {person_works_on_board: no, person_age: 13 months}
  expect:
    es-2024-587: [check counts_as_passenger met under art-2-d]
- name: A member of the crew is no passenger
  topic: definitions
  ship: {person_works_on_board: yes, person_age: 30}
  expect:
    es-2024-587: [check counts_as_passenger not_met under art-2-d]
- name: A timetable alone
  topic: definitions
  ship: {published_timetable: yes, systematic_crossings: no}
  expect:
    es-2024-587: [check service_is_regular met under art-2-i]
- name: A recognisable series alone
  topic: definitions
  ship: {published_timetable: no, systematic_crossings: yes}
  expect:
    es-2024-587: [check service_is_regular met under art-2-i]
- name: Neither timetable nor series
  topic: definitions
  ship: {published_timetable: no, systematic_crossings: no}
  expect:
    es-2024-587: [check service_is_regular not_met under art-2-i]
- name: Spain lists, agrees and publishes its sea areas
  topic: member-states
  expect:
    es-2024-587: [duty list_sea_areas undated under art-9-1, duty agree_wave_heights under art-9-2,
      duty publish_sea_areas under art-9-3, notice sea_areas_not_held under art-9-3,
      duty agree_seasonal_height under annex-1-3.1]
- name: A seasonal height equal to the all-year one is not a lower height
  ship: {operation: seasonal, season_months: 4, seasonal_wave_height: 4}
  expect:
    es-2024-587: [wave_height 4 m under art-9-2, wave_height 4 m not under art-10-1]
- name: A new ship is not in the gap of 5 December 2024, even with its service dated that day
  ship: {keel_laid: 2024-12-05, entered_eu_service: 2024-12-05}
  expect:
    es-2024-587: [provision art-4-2, declares no gap service_began_on_the_day]
- name: A ship in service on 4 December 2024 is not in the gap of the next day
  ship: {keel_laid: 2020, entered_eu_service: 2024-12-04}
  expect:
    es-2024-587: [provision art-5-3, declares no gap service_began_on_the_day]
- name: A new ship that was certified before its service began is in no gap
  ship: {entered_eu_service: 2026-01-01, previously_certified: yes}
  expect:
    es-2024-587: [provision art-4-2, declares no gap entrant_certified_before]
- name: A certified ship that moves to Spain from earlier EU service is in no gap
  ship: {keel_laid: 2005, entered_eu_service: 2010, entered_spanish_service: 2025-06-01,
    certified_under_earlier_rules: yes}
  expect:
    es-2024-587: [provision art-5-3, declares no gap entrant_certified_before]
- name: An entrant that was never certified is in no gap
  ship: {keel_laid: 2020, entered_eu_service: 2025-06-01, previously_certified: no}
  expect:
    es-2024-587: [provision art-5-2, declares no gap entrant_certified_before]
- name: A return on 5 December 2024 makes no entrant
  ship: {keel_laid: 2003, entered_eu_service: 2004, returned_to_eu_service: 2024-12-05, previously_certified: no}
  expect:
    es-2024-587: [provision art-5-3]
- name: A return on 6 December 2024 does
  ship: {keel_laid: 2003, entered_eu_service: 2004, returned_to_eu_service: 2024-12-06, previously_certified: no}
  expect:
    es-2024-587: [provision art-5-2]
- name: A returning ship with no certificate under the earlier rules is an entrant
  ship: {keel_laid: 2003, entered_eu_service: 2004, returned_to_eu_service: 2025-03-01, previously_certified: yes,
    certified_under_earlier_rules: no}
  expect:
    es-2024-587: [provision art-5-2]
- name: A returning ship with such a certificate is not
  ship: {keel_laid: 2003, entered_eu_service: 2004, returned_to_eu_service: 2025-03-01, previously_certified: yes,
    certified_under_earlier_rules: yes}
  expect:
    es-2024-587: [provision art-5-3]
- name: An additional ship needs the agreement of the States
  ship: {operation: additional_ship}
  expect:
    es-2024-587: [notice port_states_must_agree under art-10-2]
- name: So does a replacement
  ship: {operation: replacement}
  expect:
    es-2024-587: [notice port_states_must_agree under art-10-2]
- name: A year-round service does not
  expect:
    es-2024-587: [provision art-4-2, no notice port_states_must_agree]
- name: An uncertified ship that began on 5 December 2024 and later returns is an entrant, and not in the hole
  ship: {keel_laid: 2020, entered_eu_service: 2024-12-05, returned_to_eu_service: 2025-03-01, previously_certified: no}
  expect:
    es-2024-587: [status applies, provision art-5-2, no notice service_began_on_the_day]
- name: A ship stays under the earlier rules only as an existing ship
  ship: {keel_laid: 2010, entered_eu_service: 2012}
  expect:
    es-2024-587: [provision art-5-3, because art-2-b]
- name: The maritime administration may allow less water for high-efficiency drainage
  topic: water-on-deck
  ship: {high_efficiency_drainage: yes}
  expect:
    es-2024-587: [duty reduce_for_drainage under annex-1-1.2]
- name: Without high-efficiency drainage the height of water cannot be lowered for it
  topic: water-on-deck
  ship: {option: section_a, high_efficiency_drainage: no}
  expect:
    es-2024-587: [provision art-4-2, no duty reduce_for_drainage]
- name: A foreign entrant has no Spanish certificate to record its standard on
  ship: {flag: MA, keel_laid: 2020, entered_eu_service: 2026-01-01, previously_certified: no}
  expect:
    es-2024-587: [provision art-5-2, no duty record_standard]
