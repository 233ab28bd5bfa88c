# Real Decreto 1861/2004 and its update of 2006. Model-labelled from the texts.
base:
  on: 2015-07-01
  ship: {flag: ES, route: ES-MA, passengers: 500, keel_laid: 2004-10-15, wave_heights: 4}
cases:
- name: On 15 November 2004 the decree is not yet in force
  on: 2004-11-15
  expect:
    es-2004-1861: [status not_in_force]
- name: On 16 November 2004 the decree stands as made
  on: 2004-11-16
  ship: {residual_freeboard: 0.3}
  expect:
    es-2004-1861: [version 2004, provision art-6-1, bulkhead_height 2.2 m under annex-1-2.3,
      notice guidance_on_bulkhead_height]
- name: On 17 November 2004 the decree stands as made
  on: 2004-11-17
  ship: {residual_freeboard: 0.3}
  expect:
    es-2004-1861: [version 2004, provision art-6-1, bulkhead_height 2.2 m under annex-1-2.3,
      notice guidance_on_bulkhead_height]
- name: On 23 January 2006 the decree stands as made
  on: 2006-01-23
  ship: {residual_freeboard: 0.3}
  expect:
    es-2004-1861: [version 2004, provision art-6-1, bulkhead_height 2.2 m under annex-1-2.3,
      notice guidance_on_bulkhead_height]
- name: On 24 January 2006 the updated annexes govern, from a date that is unconfirmed
  on: 2006-01-24
  ship: {residual_freeboard: 0.3}
  expect:
    es-2004-1861: [version 2006, provision art-6-1, bulkhead_height 4 m under annex-1-2.3, notice unconfirmed_date]
- name: On 25 January 2006 the updated annexes govern, from a date that is unconfirmed
  on: 2006-01-25
  ship: {residual_freeboard: 0.3}
  expect:
    es-2004-1861: [version 2006, provision art-6-1, bulkhead_height 4 m under annex-1-2.3, notice unconfirmed_date]
- name: On 3 December 2024 the updated annexes govern, from a date that is unconfirmed
  on: 2024-12-03
  ship: {residual_freeboard: 0.3}
  expect:
    es-2004-1861: [version 2006, provision art-6-1, bulkhead_height 4 m under annex-1-2.3, notice unconfirmed_date]
- name: On 4 December 2024 the updated annexes govern, from a date that is unconfirmed
  on: 2024-12-04
  ship: {residual_freeboard: 0.3}
  expect:
    es-2004-1861: [version 2006, provision art-6-1, bulkhead_height 4 m under annex-1-2.3, notice unconfirmed_date]
- name: On 5 December 2024 the decree is repealed
  on: 2024-12-05
  expect:
    es-2004-1861: [status not_in_force]
- name: As made, the test has five runs and Spain approves it
  on: 2005-07-01
  topic: model-test
  ship: {programme_approved: yes}
  expect:
    es-2004-1861: [runs_minimum 5 under appendix-3.3, check programme_approval met under appendix-5.1]
- name: As made, an unapproved programme fails
  on: 2005-07-01
  topic: model-test
  ship: {programme_approved: no}
  expect:
    es-2004-1861: [check programme_approval not_met under appendix-5.1]
- name: As updated, the test has ten runs
  topic: model-test
  expect:
    es-2004-1861: [runs_minimum 10 under appendix-4.3]
- name: A keel of 30 September 2004 is existing
  ship: {keel_laid: 2004-09-30, solas90_in_2003: no}
  expect:
    es-2004-1861: [provision art-6-2, standard annex_i, comply_by 2010-10-01 under art-6-2,
      duty carry_certificate 2010-10-01 under art-7-1]
- name: A keel of 1 October 2004 is new
  ship: {keel_laid: 2004-10-01, solas90_in_2003: no}
  expect:
    es-2004-1861: [provision art-6-1, standard annex_i, no comply_by]
- name: A keel of 2 October 2004 is new
  ship: {keel_laid: 2004-10-02, solas90_in_2003: no}
  expect:
    es-2004-1861: [provision art-6-1, standard annex_i, no comply_by]
- name: A SOLAS 90 ship had until 2015
  ship: {keel_laid: 1996, solas90_in_2003: yes}
  expect:
    es-2004-1861: [provision art-6-2, comply_by 2015-10-01 under art-6-2]
- name: An older foreign additional ship has its certificate by the same date
  ship: {flag: FR, keel_laid: 1996, solas90_in_2003: yes, operation: additional_ship}
  expect:
    es-2004-1861: [duty carry_certificate 2015-10-01 under art-8-4]
- name: Waves of 1.49 m are sheltered
  ship: {wave_heights: 1.49, residual_freeboard: 0.3}
  expect:
    es-2004-1861: [provision art-5-2, standard solas_90, notice annex_i_stays_lawful under art-5-2, no wave_height,
      no water_height, duty carry_certificate under art-7-1, no notice certificate_below_sheltered_height]
- name: Waves of 1.5 m are sheltered
  ship: {wave_heights: 1.5, residual_freeboard: 0.3}
  expect:
    es-2004-1861: [provision art-5-2, standard solas_90, notice annex_i_stays_lawful under art-5-2, no wave_height,
      no water_height, duty carry_certificate under art-7-1, no notice certificate_below_sheltered_height]
- name: Waves of 1.51 m are not
  ship: {wave_heights: 1.51}
  expect:
    es-2004-1861: [provision art-6-1, no notice annex_i_stays_lawful]
- name: One rougher area ends the shelter
  ship: {wave_heights: 1.2; 1.6}
  expect:
    es-2004-1861: [provision art-6-1]
- name: A sheltered existing ship with SOLAS 90 in 2003 has no date
  ship: {keel_laid: 1996, solas90_in_2003: yes, wave_heights: 1.5}
  expect:
    es-2004-1861: [provision art-5-2, no comply_by]
- name: A sheltered existing ship without SOLAS 90 in 2003 has no date
  ship: {keel_laid: 1996, solas90_in_2003: no, wave_heights: 1.5}
  expect:
    es-2004-1861: [provision art-5-2, no comply_by]
- name: A sheltered ship's certificate for 1.39 m in waves of 1.4 m
  ship: {wave_heights: 1.4, certificate_wave_height: 1.39}
  expect:
    es-2004-1861: [provision art-5-2, no finding certificate_wave_height_exceeded,
      notice certificate_below_sheltered_height under art-7-1]
- name: A sheltered ship's certificate for 1.4 m in waves of 1.4 m
  ship: {wave_heights: 1.4, certificate_wave_height: 1.4}
  expect:
    es-2004-1861: [provision art-5-2, no finding certificate_wave_height_exceeded,
      no notice certificate_below_sheltered_height]
- name: A sheltered ship's certificate for 1.41 m in waves of 1.4 m
  ship: {wave_heights: 1.4, certificate_wave_height: 1.41}
  expect:
    es-2004-1861: [provision art-5-2, no finding certificate_wave_height_exceeded,
      no notice certificate_below_sheltered_height]
- name: An unsheltered ship gets the finding and not that notice
  ship: {certificate_wave_height: 2}
  expect:
    es-2004-1861: [finding certificate_wave_height_exceeded under art-7-1,
      no notice certificate_below_sheltered_height]
- name: An additional ship keeps the all-year height
  ship: {operation: additional_ship, season_months: 2, seasonal_wave_height: 2}
  expect:
    es-2004-1861: [wave_height 4 m, notice seasonal_height_not_used under art-8-3,
      no notice seasonal_height_is_discretionary]
- name: A replacement keeps the all-year height
  ship: {operation: replacement, season_months: 2, seasonal_wave_height: 2}
  expect:
    es-2004-1861: [wave_height 4 m, notice seasonal_height_not_used under art-8-3,
      no notice seasonal_height_is_discretionary]
- name: The penalties are in an act that is not held
  topic: penalties
  expect:
    es-2004-1861: [duty punish_breach under art-9, notice penalties_not_held under art-9, no maximum_prison_term]
- name: A ship for 11 passengers is outside
  ship: {passengers: 11}
  expect:
    es-2004-1861: [status not_applicable, because art-2-a]
- name: A ship for 12 passengers is outside
  ship: {passengers: 12}
  expect:
    es-2004-1861: [status not_applicable, because art-2-a]
- name: A ship for 13 passengers is inside
  ship: {passengers: 13}
  expect:
    es-2004-1861: [provision art-6-1, because art-2-a, no notice no_exception_for_craft,
      no duty notify_port_state, no notice replacement_inspected]
- name: A ship without vehicle spaces is outside
  ship: {ro_ro_spaces: no}
  expect:
    es-2004-1861: [status not_applicable, because art-2-a]
- name: Occasional crossings are outside
  ship: {regular_service: no}
  expect:
    es-2004-1861: [status not_applicable, because art-2-f]
- name: A Spanish ship away from Spain is outside
  ship: {route: FR-IE}
  expect:
    es-2004-1861: [status not_applicable, because art-2-j]
- name: A Spanish domestic route is outside, with a warning
  ship: {route: ES-ES}
  expect:
    es-2004-1861: [status not_applicable, because art-2-j]
    overall: [not_covered ES]
- name: An Italian domestic route gets no Spanish warning
  ship: {route: IT-IT}
  expect:
    es-2004-1861: [status not_applicable, because art-2-j]
- name: A craft under the HSC Code is not excepted
  ship: {high_speed_craft: yes, hsc_code_compliant: yes}
  expect:
    es-2004-1861: [provision art-6-1, notice no_exception_for_craft under art-3-1]
- name: A Spanish ship carries a certificate
  expect:
    es-2004-1861: [duty carry_certificate undated under art-7-1, no duty port_state_check]
- name: A French ship is bound, but owes no Spanish certificate
  ship: {flag: FR}
  expect:
    es-2004-1861: [provision art-6-1, no duty carry_certificate, no duty port_state_check]
- name: A Moroccan ship is checked first
  ship: {flag: MA}
  expect:
    es-2004-1861: [provision art-6-1, no duty carry_certificate, duty port_state_check undated under art-3-2]
- name: The roughest area decides
  ship: {wave_heights: 1.2; 3.1; 2}
  expect:
    es-2004-1861: [wave_height 3.1 m under art-4]
- name: A certificate for 2.99 m in waves of 3 m
  ship: {wave_heights: 3, certificate_wave_height: 2.99}
  expect:
    es-2004-1861: [finding certificate_wave_height_exceeded under art-7-1]
- name: The validity of a certificate for 2.99 m in waves of 3 m
  topic: certificates
  ship: {wave_heights: 3, certificate_wave_height: 2.99}
  expect:
    es-2004-1861: [check certificate_valid not_met under art-7-1]
- name: A certificate for 3 m in waves of 3 m
  ship: {wave_heights: 3, certificate_wave_height: 3}
  expect:
    es-2004-1861: [provision art-6-1, no finding certificate_wave_height_exceeded]
- name: The validity of a certificate for 3 m in waves of 3 m
  topic: certificates
  ship: {wave_heights: 3, certificate_wave_height: 3}
  expect:
    es-2004-1861: [check certificate_valid met under art-7-1]
- name: A certificate for 3.01 m in waves of 3 m
  ship: {wave_heights: 3, certificate_wave_height: 3.01}
  expect:
    es-2004-1861: [provision art-6-1, no finding certificate_wave_height_exceeded]
- name: The validity of a certificate for 3.01 m in waves of 3 m
  topic: certificates
  ship: {wave_heights: 3, certificate_wave_height: 3.01}
  expect:
    es-2004-1861: [check certificate_valid met under art-7-1]
- name: With no certificate given there is no finding
  ship: {wave_heights: 3}
  expect:
    es-2004-1861: [provision art-6-1, no finding certificate_wave_height_exceeded]
- name: Spain issues its own ships' certificates
  topic: certificates
  expect:
    es-2004-1861: [duty issue_certificate under art-7-1, duty show_wave_height under art-7-1,
      no duty recognise_certificate, no duty accept_third_country_certificate]
- name: Spain recognises a French certificate
  topic: certificates
  ship: {flag: FR}
  expect:
    es-2004-1861: [duty recognise_certificate under art-7-2, no duty issue_certificate, no duty show_wave_height,
      no duty accept_third_country_certificate]
- name: Spain accepts a Moroccan certificate
  topic: certificates
  ship: {flag: MA}
  expect:
    es-2004-1861: [duty accept_third_country_certificate under art-7-3, no duty recognise_certificate,
      no duty issue_certificate]
- name: An additional ship needs a month's notice and a certificate
  ship: {flag: FR, operation: additional_ship, operation_start: 2015-07-15}
  expect:
    es-2004-1861: [duty notify_port_state 2015-06-15 under art-8-1, duty carry_certificate under art-8-4,
      no notice replacement_inspected, no notice notice_period_departs, no notice seasonal_height_not_used]
- name: A replacement needs a certificate and no notice
  ship: {flag: FR, operation: replacement}
  expect:
    es-2004-1861: [notice replacement_inspected under art-8-1, no duty notify_port_state,
      duty carry_certificate under art-8-4, no notice notice_period_departs, no notice seasonal_height_not_used]
- name: A season of 5 months is notified, and has the lower wave height
  ship: {flag: FR, operation: seasonal, operation_start: 2015-07-15, seasonal_wave_height: 2, season_months: 5}
  expect:
    es-2004-1861: [duty notify_port_state 2015-07-14 under art-8-2, duty carry_certificate under art-8-4,
      wave_height 2 m, notice seasonal_height_is_discretionary under art-8-3,
      notice notice_period_departs under art-8-2, no notice seasonal_height_not_used]
- name: A season of 6 months is notified, and has the lower wave height
  ship: {flag: FR, operation: seasonal, operation_start: 2015-07-15, seasonal_wave_height: 2, season_months: 6}
  expect:
    es-2004-1861: [duty notify_port_state 2015-07-14 under art-8-2, duty carry_certificate under art-8-4,
      wave_height 2 m, notice seasonal_height_is_discretionary under art-8-3,
      notice notice_period_departs under art-8-2, no notice seasonal_height_not_used]
- name: A season of 7 months is an ordinary service
  ship: {flag: FR, operation: seasonal, operation_start: 2015-07-15, seasonal_wave_height: 2, season_months: 7}
  expect:
    es-2004-1861: [provision art-6-1, no duty notify_port_state, no duty carry_certificate, wave_height 4 m,
      no notice seasonal_height_is_discretionary, no notice notice_period_departs, no notice seasonal_height_not_used]
- name: A year-round service has no season, whatever is given
  ship: {flag: FR, operation: year_round, season_months: 4, seasonal_wave_height: 2}
  expect:
    es-2004-1861: [provision art-6-1, wave_height 4 m, no duty notify_port_state, no duty carry_certificate,
      no notice notice_period_departs, no notice seasonal_height_not_used]
- name: A seasonal height of 3.99 m against 4 m all year
  ship: {operation: seasonal, season_months: 4, seasonal_wave_height: 3.99}
  expect:
    es-2004-1861: [provision art-6-1, wave_height 3.99 m, notice seasonal_height_is_discretionary under art-8-3]
- name: A seasonal height of 4 m against 4 m all year
  ship: {operation: seasonal, season_months: 4, seasonal_wave_height: 4}
  expect:
    es-2004-1861: [provision art-6-1, wave_height 4 m, no notice seasonal_height_is_discretionary]
- name: A seasonal height of 4.01 m against 4 m all year
  ship: {operation: seasonal, season_months: 4, seasonal_wave_height: 4.01}
  expect:
    es-2004-1861: [provision art-6-1, wave_height 4 m, no notice seasonal_height_is_discretionary]
- name: A season with no agreed height keeps the all-year one
  ship: {operation: seasonal, season_months: 4}
  expect:
    es-2004-1861: [provision art-6-1, wave_height 4 m, no notice seasonal_height_is_discretionary]
- name: The water on deck in waves of 1.49 m
  ship: {residual_freeboard: 0.3, operation: seasonal, season_months: 4, seasonal_wave_height: 1.49}
  expect:
    es-2004-1861: [provision art-6-1, water_height 0 m under annex-1-1.3,
      notice reduction_is_discretionary under annex-1-1.3]
- name: The water on deck in waves of 1.5 m
  ship: {residual_freeboard: 0.3, operation: seasonal, season_months: 4, seasonal_wave_height: 1.5}
  expect:
    es-2004-1861: [provision art-6-1, water_height 0 m under annex-1-1.3,
      notice reduction_is_discretionary under annex-1-1.3]
- name: The water on deck in waves of 1.51 m
  ship: {residual_freeboard: 0.3, wave_heights: 1.51}
  expect:
    es-2004-1861: [provision art-6-1, water_height 0.002 m under annex-1-1.3,
      notice reduction_is_discretionary under annex-1-1.3]
- name: The water on deck in waves of 2.75 m
  ship: {residual_freeboard: 0.3, wave_heights: 2.75}
  expect:
    es-2004-1861: [provision art-6-1, water_height 0.25 m under annex-1-1.3,
      notice reduction_is_discretionary under annex-1-1.3]
- name: The water on deck in waves of 3.99 m
  ship: {residual_freeboard: 0.3, wave_heights: 3.99}
  expect:
    es-2004-1861: [provision art-6-1, water_height 0.498 m under annex-1-1.3,
      notice reduction_is_discretionary under annex-1-1.3]
- name: The water on deck in waves of 4 m
  ship: {residual_freeboard: 0.3, wave_heights: 4}
  expect:
    es-2004-1861: [provision art-6-1, water_height 0.5 m under annex-1-1.3, no notice reduction_is_discretionary]
- name: The water on deck in waves of 4.01 m
  ship: {residual_freeboard: 0.3, wave_heights: 4.01}
  expect:
    es-2004-1861: [provision art-6-1, water_height 0.5 m under annex-1-1.3, no notice reduction_is_discretionary]
- name: Waves of 3.99 m allow a reduction, on conditions
  topic: water-on-deck
  ship: {wave_heights: 3.99}
  expect:
    es-2004-1861: [duty reduce_for_area under annex-1-1.3, duty verify_area_wave_height under annex-1-1.3.4,
      duty enter_area_on_certificate under annex-1-1.3.4, duty use_guidelines under art-5-3]
- name: Waves of 4 m allow no reduction
  topic: water-on-deck
  ship: {wave_heights: 4}
  expect:
    es-2004-1861: [provision art-6-1, no duty reduce_for_area, no duty verify_area_wave_height,
      no duty enter_area_on_certificate]
- name: Waves of 4.01 m allow no reduction
  topic: water-on-deck
  ship: {wave_heights: 4.01}
  expect:
    es-2004-1861: [provision art-6-1, no duty reduce_for_area, no duty verify_area_wave_height,
      no duty enter_area_on_certificate]
- name: The bulkhead is eight times the water
  ship: {residual_freeboard: 0.3}
  expect:
    es-2004-1861: [bulkhead_height 4 m under annex-1-2.3]
- name: A tested wave height of 3.99 m in a 4 m test
  topic: model-test
  ship: {tested_wave_height: 3.99}
  expect:
    es-2004-1861: [check wave_height_tolerance not_met under appendix-4.1.6]
- name: A tested wave height of 4 m in a 4 m test
  topic: model-test
  ship: {tested_wave_height: 4}
  expect:
    es-2004-1861: [check wave_height_tolerance met under appendix-4.1.6]
- name: A tested wave height of 4.01 m in a 4 m test
  topic: model-test
  ship: {tested_wave_height: 4.01}
  expect:
    es-2004-1861: [check wave_height_tolerance met under appendix-4.1.6]
- name: A tested wave height of 4.09 m in a 4 m test
  topic: model-test
  ship: {tested_wave_height: 4.09}
  expect:
    es-2004-1861: [check wave_height_tolerance met under appendix-4.1.6]
- name: A tested wave height of 4.1 m in a 4 m test
  topic: model-test
  ship: {tested_wave_height: 4.1}
  expect:
    es-2004-1861: [check wave_height_tolerance met under appendix-4.1.6]
- name: A tested wave height of 4.101 m in a 4 m test
  topic: model-test
  ship: {tested_wave_height: 4.101}
  expect:
    es-2004-1861: [check wave_height_tolerance not_met under appendix-4.1.6]
- name: A peak period of 7.99 s in a 4 m test
  topic: model-test
  ship: {tested_peak_period: 7.99}
  expect:
    es-2004-1861: [check peak_period_tolerance not_met under appendix-4.1.6]
- name: A peak period of 8 s in a 4 m test
  topic: model-test
  ship: {tested_peak_period: 8}
  expect:
    es-2004-1861: [check peak_period_tolerance met under appendix-4.1.6]
- name: A peak period of 8.01 s in a 4 m test
  topic: model-test
  ship: {tested_peak_period: 8.01}
  expect:
    es-2004-1861: [check peak_period_tolerance met under appendix-4.1.6]
- name: A peak period of 8.19 s in a 4 m test
  topic: model-test
  ship: {tested_peak_period: 8.19}
  expect:
    es-2004-1861: [check peak_period_tolerance met under appendix-4.1.6]
- name: A peak period of 8.2 s in a 4 m test
  topic: model-test
  ship: {tested_peak_period: 8.2}
  expect:
    es-2004-1861: [check peak_period_tolerance met under appendix-4.1.6]
- name: A peak period of 8.201 s in a 4 m test
  topic: model-test
  ship: {tested_peak_period: 8.201}
  expect:
    es-2004-1861: [check peak_period_tolerance not_met under appendix-4.1.6]
- name: A zero-crossing period of 3.99 s against a nominal 4 s
  topic: model-test
  ship: {wave_heights: 1.651225, tested_zero_crossing_period: 3.99}
  expect:
    es-2004-1861: [check zero_crossing_tolerance not_met under appendix-4.1.6,
      notice tolerance_printed_one_way under appendix-4.1.6]
- name: A zero-crossing period of 4 s against a nominal 4 s
  topic: model-test
  ship: {wave_heights: 1.651225, tested_zero_crossing_period: 4}
  expect:
    es-2004-1861: [check zero_crossing_tolerance met under appendix-4.1.6,
      notice tolerance_printed_one_way under appendix-4.1.6]
- name: A zero-crossing period of 4.01 s against a nominal 4 s
  topic: model-test
  ship: {wave_heights: 1.651225, tested_zero_crossing_period: 4.01}
  expect:
    es-2004-1861: [check zero_crossing_tolerance met under appendix-4.1.6,
      notice tolerance_printed_one_way under appendix-4.1.6]
- name: A zero-crossing period of 4.19 s against a nominal 4 s
  topic: model-test
  ship: {wave_heights: 1.651225, tested_zero_crossing_period: 4.19}
  expect:
    es-2004-1861: [check zero_crossing_tolerance met under appendix-4.1.6,
      notice tolerance_printed_one_way under appendix-4.1.6]
- name: A zero-crossing period of 4.2 s against a nominal 4 s
  topic: model-test
  ship: {wave_heights: 1.651225, tested_zero_crossing_period: 4.2}
  expect:
    es-2004-1861: [check zero_crossing_tolerance met under appendix-4.1.6,
      notice tolerance_printed_one_way under appendix-4.1.6]
- name: A zero-crossing period of 4.201 s against a nominal 4 s
  topic: model-test
  ship: {wave_heights: 1.651225, tested_zero_crossing_period: 4.201}
  expect:
    es-2004-1861: [check zero_crossing_tolerance not_met under appendix-4.1.6,
      notice tolerance_printed_one_way under appendix-4.1.6]
- name: 49.9 tonnes of 12000 are assembled
  topic: definitions
  ship: {construction_identifiable: yes, structural_mass: 12000, assembled_mass: 49.9}
  expect:
    es-2004-1861: [similar_stage_mass 50 tonnes under art-2-b, check similar_stage not_met under art-2-b]
- name: 50 tonnes of 12000 are assembled
  topic: definitions
  ship: {construction_identifiable: yes, structural_mass: 12000, assembled_mass: 50}
  expect:
    es-2004-1861: [similar_stage_mass 50 tonnes under art-2-b, check similar_stage met under art-2-b]
- name: 50.1 tonnes of 12000 are assembled
  topic: definitions
  ship: {construction_identifiable: yes, structural_mass: 12000, assembled_mass: 50.1}
  expect:
    es-2004-1861: [similar_stage_mass 50 tonnes under art-2-b, check similar_stage met under art-2-b]
- name: 29.9 tonnes of 3000 are assembled
  topic: definitions
  ship: {construction_identifiable: yes, structural_mass: 3000, assembled_mass: 29.9}
  expect:
    es-2004-1861: [similar_stage_mass 30 tonnes under art-2-b, check similar_stage not_met under art-2-b]
- name: 30 tonnes of 3000 are assembled
  topic: definitions
  ship: {construction_identifiable: yes, structural_mass: 3000, assembled_mass: 30}
  expect:
    es-2004-1861: [similar_stage_mass 30 tonnes under art-2-b, check similar_stage met under art-2-b]
- name: 30.1 tonnes of 3000 are assembled
  topic: definitions
  ship: {construction_identifiable: yes, structural_mass: 3000, assembled_mass: 30.1}
  expect:
    es-2004-1861: [similar_stage_mass 30 tonnes under art-2-b, check similar_stage met under art-2-b]
- name: Steel that belongs to no particular ship is no similar stage
  topic: definitions
  ship: {construction_identifiable: no, structural_mass: 3000, assembled_mass: 60}
  expect:
    es-2004-1861: [check similar_stage not_met under art-2-b]
- name: A child of 11 months
  topic: definitions
  ship: {person_works_on_board: no, person_age: 11 months}
  expect:
    es-2004-1861: [check counts_as_passenger not_met under art-2-d]
- name: A child of 12 months
  topic: definitions
  ship: {person_works_on_board: no, person_age: 12 months}
  expect:
    es-2004-1861: [check counts_as_passenger met under art-2-d]
- name: A child of 13 months
  topic: definitions
  ship: {person_works_on_board: no, person_age: 13 months}
  expect:
    es-2004-1861: [check counts_as_passenger met under art-2-d]
- name: A member of the crew is no passenger
  topic: definitions
  ship: {person_works_on_board: yes, person_age: 30}
  expect:
    es-2004-1861: [check counts_as_passenger not_met under art-2-d]
- name: A timetable alone
  topic: definitions
  ship: {published_timetable: yes, systematic_crossings: no}
  expect:
    es-2004-1861: [check service_is_regular met under art-2-f]
- name: A recognisable series alone
  topic: definitions
  ship: {published_timetable: no, systematic_crossings: yes}
  expect:
    es-2004-1861: [check service_is_regular met under art-2-f]
- name: Neither timetable nor series
  topic: definitions
  ship: {published_timetable: no, systematic_crossings: no}
  expect:
    es-2004-1861: [check service_is_regular not_met under art-2-f]
- name: Spain lists, agrees and publishes its sea areas
  topic: member-states
  expect:
    es-2004-1861: [duty list_sea_areas undated under additional-1, duty agree_wave_heights under additional-2,
      duty publish_sea_areas under additional-3, notice sea_areas_not_held under additional-3,
      duty agree_seasonal_height under annex-1-3.1]
- name: A new ship is not under the paragraph for existing ones
  expect:
    es-2004-1861: [provision art-6-1, ruled out art-6-2]
- name: A seasonal height equal to the all-year one is not a lower height
  ship: {operation: seasonal, season_months: 4, seasonal_wave_height: 4}
  expect:
    es-2004-1861: [wave_height 4 m under additional-2, wave_height 4 m not under art-8-3]
- name: An additional ship needs the Directorate-General's agreement
  ship: {operation: additional_ship}
  expect:
    es-2004-1861: [notice port_states_must_agree under art-8-4]
- name: A season of six months needs that agreement
  ship: {operation: seasonal, season_months: 6}
  expect:
    es-2004-1861: [notice port_states_must_agree under art-8-4]
- name: A year-round service needs no such agreement
  expect:
    es-2004-1861: [provision art-6-1, no notice port_states_must_agree]
- name: An existing ship is not under the paragraph for new ships
  ship: {keel_laid: 2004-09-30, solas90_in_2003: no}
  expect:
    es-2004-1861: [provision art-6-2, ruled out art-6-1, not because art-6-1]
- name: The maritime administration may allow less water for high-efficiency drainage
  topic: water-on-deck
  ship: {high_efficiency_drainage: yes}
  expect:
    es-2004-1861: [duty reduce_for_drainage under annex-1-1.2]
- name: Without high-efficiency drainage the height of water cannot be lowered for it
  topic: water-on-deck
  ship: {high_efficiency_drainage: no}
  expect:
    es-2004-1861: [provision art-6-1, no duty reduce_for_drainage]
