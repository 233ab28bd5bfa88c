# Scope, standards, certificates and seasons in Gibraltar's regulations. Model-labelled from the texts.
base:
  on: 2026-12-20
  ship: {flag: GI, route: GI-MA, passengers: 500, keel_laid: 2005, wave_heights: 4}
cases:
- name: On 5 April 2006 the regulations are not yet in force
  on: 2006-04-05
  expect:
    gi-2006-022: [status not_in_force]
- name: On 6 April 2006 the regulations are in force
  on: 2006-04-06
  expect:
    gi-2006-022: [version 2006, provision reg-6-1, notice text_out_of_date under preamble]
- name: On 7 April 2006 the regulations are in force
  on: 2006-04-07
  expect:
    gi-2006-022: [version 2006, provision reg-6-1, notice text_out_of_date under preamble]
- name: A Gibraltar ship for 11 passengers is outside
  ship: {flag: GI, passengers: 11}
  expect:
    gi-2006-022: [status not_applicable, because reg-2-ro-ro-passenger-ship, no notice craft_outside_regulation_6,
      notice text_out_of_date]
- name: A Gibraltar ship for 12 passengers is outside
  ship: {flag: GI, passengers: 12}
  expect:
    gi-2006-022: [status not_applicable, because reg-2-ro-ro-passenger-ship, no notice craft_outside_regulation_6,
      notice text_out_of_date]
- name: A Gibraltar ship for 13 passengers is inside
  ship: {flag: GI, passengers: 13}
  expect:
    gi-2006-022: [provision reg-6-1, because reg-3-a, duty carry_certificate undated under reg-7-2,
      no duty notify_port_state]
- name: A Gibraltar ship without vehicle spaces is outside
  ship: {flag: GI, ro_ro_spaces: no}
  expect:
    gi-2006-022: [status not_applicable, because reg-2-ro-ro-passenger-ship]
- name: A Gibraltar ship on occasional crossings is outside
  ship: {flag: GI, regular_service: no}
  expect:
    gi-2006-022: [status not_applicable, because reg-2-regular-service]
- name: A Gibraltar ship that never leaves Gibraltar is outside
  ship: {flag: GI, route: GI-GI}
  expect:
    gi-2006-022: [status not_applicable, because reg-2-international-voyage]
- name: A Gibraltar ship in the Baltic is inside
  ship: {flag: GI, route: SE-PL}
  expect:
    gi-2006-022: [provision reg-6-1, because reg-3-a]
- name: A Gibraltar ship under the HSC Code is not excepted
  ship: {flag: GI, high_speed_craft: yes, hsc_code_compliant: yes}
  expect:
    gi-2006-022: [provision reg-6-1, no notice craft_outside_regulation_6]
- name: A Gibraltar ship that is fast but takes no vehicles has a notice and no standard
  ship: {flag: GI, high_speed_craft: yes, ro_ro_spaces: no}
  expect:
    gi-2006-022: [no standard, notice craft_outside_regulation_6 under reg-2-gibraltar-ship]
- name: A Gibraltar ship in waves of 1.49 m needs no certificate
  ship: {flag: GI, wave_heights: 1.49}
  expect:
    gi-2006-022: [provision reg-6-4, standard solas_90, no duty carry_certificate]
- name: A Gibraltar ship in waves of 1.5 m needs no certificate
  ship: {flag: GI, wave_heights: 1.5}
  expect:
    gi-2006-022: [provision reg-6-4, standard solas_90, no duty carry_certificate]
- name: A Gibraltar ship in waves of 1.51 m needs a certificate
  ship: {flag: GI, wave_heights: 1.51}
  expect:
    gi-2006-022: [provision reg-6-1, standard schedule_1, duty carry_certificate under reg-7-2]
- name: A Gibraltar ship that missed SOLAS 90 in 2003 has until 1 October 2010
  on: 2008-01-01
  ship: {flag: GI, keel_laid: 1995, solas90_in_2003: no}
  expect:
    gi-2006-022: [provision reg-6-2, standard schedule_1, comply_by 2010-10-01 under reg-6-2,
      duty carry_certificate 2010-10-01 under reg-7-2]
- name: A Gibraltar ship that met SOLAS 90 in 2003 has until 1 October 2015
  on: 2008-01-01
  ship: {flag: GI, keel_laid: 1995, solas90_in_2003: yes}
  expect:
    gi-2006-022: [provision reg-6-3, standard schedule_1, comply_by 2015-10-01 under reg-6-3,
      duty carry_certificate 2015-10-01 under reg-7-2]
- name: A Gibraltar ship that is a surveyed replacement is excused but keeps its certificate
  ship: {flag: GI, operation: replacement, replacement_survey_compliant: yes}
  expect:
    gi-2006-022: [provision reg-8-2, options, no wave_height, no duty notify_port_state,
      no notice replacement_not_excused, duty carry_certificate under reg-7-2]
- name: A foreign ship for 11 passengers is outside
  ship: {flag: ES, passengers: 11}
  expect:
    gi-2006-022: [status not_applicable, because reg-2-ro-ro-passenger-ship, no notice craft_outside_regulation_6,
      notice text_out_of_date]
- name: A foreign ship for 12 passengers is outside
  ship: {flag: ES, passengers: 12}
  expect:
    gi-2006-022: [status not_applicable, because reg-2-ro-ro-passenger-ship, no notice craft_outside_regulation_6,
      notice text_out_of_date]
- name: A foreign ship for 13 passengers is inside
  ship: {flag: ES, passengers: 13}
  expect:
    gi-2006-022: [provision reg-6-1, because reg-3-b, duty carry_certificate undated under reg-7-3,
      no duty notify_port_state]
- name: A foreign ship without vehicle spaces is outside
  ship: {flag: ES, ro_ro_spaces: no}
  expect:
    gi-2006-022: [status not_applicable, because reg-2-ro-ro-passenger-ship]
- name: A foreign ship on occasional crossings is outside
  ship: {flag: ES, regular_service: no}
  expect:
    gi-2006-022: [status not_applicable, because reg-2-regular-service]
- name: A foreign ship that never leaves Gibraltar is outside
  ship: {flag: ES, route: GI-GI}
  expect:
    gi-2006-022: [status not_applicable, because reg-2-international-voyage]
- name: A foreign ship in the Baltic is outside
  ship: {flag: ES, route: SE-PL}
  expect:
    gi-2006-022: [status not_applicable, because reg-3-b]
- name: A foreign ship under the HSC Code is not excepted
  ship: {flag: ES, high_speed_craft: yes, hsc_code_compliant: yes}
  expect:
    gi-2006-022: [provision reg-6-1, no notice craft_outside_regulation_6]
- name: A foreign ship that is fast but takes no vehicles is outside
  ship: {flag: ES, high_speed_craft: yes, ro_ro_spaces: no}
  expect:
    gi-2006-022: [status not_applicable, because reg-2-ro-ro-passenger-ship, no notice craft_outside_regulation_6]
- name: A foreign ship in waves of 1.49 m needs no certificate
  ship: {flag: ES, wave_heights: 1.49}
  expect:
    gi-2006-022: [provision reg-6-4, standard solas_90, no duty carry_certificate]
- name: A foreign ship in waves of 1.5 m needs no certificate
  ship: {flag: ES, wave_heights: 1.5}
  expect:
    gi-2006-022: [provision reg-6-4, standard solas_90, no duty carry_certificate]
- name: A foreign ship in waves of 1.51 m needs a certificate
  ship: {flag: ES, wave_heights: 1.51}
  expect:
    gi-2006-022: [provision reg-6-1, standard schedule_1, duty carry_certificate under reg-7-3]
- name: A foreign ship that missed SOLAS 90 in 2003 has until 1 October 2010
  on: 2008-01-01
  ship: {flag: ES, keel_laid: 1995, solas90_in_2003: no}
  expect:
    gi-2006-022: [provision reg-6-2, standard schedule_1, comply_by 2010-10-01 under reg-6-2,
      duty carry_certificate 2010-10-01 under reg-7-3]
- name: A foreign ship that met SOLAS 90 in 2003 has until 1 October 2015
  on: 2008-01-01
  ship: {flag: ES, keel_laid: 1995, solas90_in_2003: yes}
  expect:
    gi-2006-022: [provision reg-6-3, standard schedule_1, comply_by 2015-10-01 under reg-6-3,
      duty carry_certificate 2015-10-01 under reg-7-3]
- name: A foreign ship that is a surveyed replacement is excused altogether
  ship: {flag: ES, operation: replacement, replacement_survey_compliant: yes}
  expect:
    gi-2006-022: [provision reg-8-2, options, no wave_height, no duty notify_port_state,
      no notice replacement_not_excused, no duty carry_certificate]
- name: A Gibraltar ship on a Spanish domestic route is outside
  ship: {route: ES-ES}
  expect:
    gi-2006-022: [status not_applicable, because reg-2-international-voyage]
- name: A Gibraltar ship with no EEA port is outside
  ship: {route: MA-TN}
  expect:
    gi-2006-022: [status not_applicable, because reg-2-international-voyage]
- name: A keel of 30 September 2004 makes an existing ship
  ship: {keel_laid: 2004-09-30, solas90_in_2003: no}
  expect:
    gi-2006-022: [provision reg-6-2]
- name: A keel of 1 October 2004 makes a new ship
  ship: {keel_laid: 2004-10-01, solas90_in_2003: no}
  expect:
    gi-2006-022: [provision reg-6-1, because reg-2-new-ship, no comply_by]
- name: A keel of 2 October 2004 makes a new ship
  ship: {keel_laid: 2004-10-02, solas90_in_2003: no}
  expect:
    gi-2006-022: [provision reg-6-1, because reg-2-new-ship, no comply_by]
- name: A new ship gains no time from its SOLAS 90 status
  ship: {solas90_in_2003: yes}
  expect:
    gi-2006-022: [provision reg-6-1, no comply_by]
- name: The changes of 2023 are not in the held text
  ship: {keel_laid: 2025, persons: 2000, option: solas_2020}
  expect:
    gi-2006-022: [provision reg-6-1, standard schedule_1, no required_index]
- name: For an existing ship the status in 2003 picks the paragraph
  ship: {keel_laid: 1995}
  expect:
    gi-2006-022: [status undetermined, missing solas90_in_2003]
- name: An existing ship that missed SOLAS 90 has no date in sheltered waters
  ship: {keel_laid: 1995, solas90_in_2003: no, wave_heights: 1.5}
  expect:
    gi-2006-022: [provision reg-6-4, no comply_by]
- name: An existing ship that missed SOLAS 90 is excused as a surveyed replacement
  ship: {keel_laid: 1995, solas90_in_2003: no, operation: replacement, replacement_survey_compliant: yes}
  expect:
    gi-2006-022: [provision reg-8-2, no comply_by]
- name: An existing ship that met SOLAS 90 has no date in sheltered waters
  ship: {keel_laid: 1995, solas90_in_2003: yes, wave_heights: 1.5}
  expect:
    gi-2006-022: [provision reg-6-4, no comply_by]
- name: An existing ship that met SOLAS 90 is excused as a surveyed replacement
  ship: {keel_laid: 1995, solas90_in_2003: yes, operation: replacement, replacement_survey_compliant: yes}
  expect:
    gi-2006-022: [provision reg-8-2, no comply_by]
- name: A surveyed replacement is excused in sheltered waters too
  ship: {wave_heights: 1.5, operation: replacement, replacement_survey_compliant: yes}
  expect:
    gi-2006-022: [provision reg-8-2, options]
- name: An unsurveyed replacement is not excused, and has no seasonal height
  ship: {operation: replacement, replacement_survey_compliant: no, seasonal_wave_height: 2}
  expect:
    gi-2006-022: [notice replacement_not_excused under reg-8-2, wave_height 4 m,
      notice seasonal_height_not_used under reg-8-4]
- name: Passing the survey means nothing to a ship that is no replacement
  ship: {replacement_survey_compliant: yes}
  expect:
    gi-2006-022: [provision reg-6-1, no notice replacement_not_excused]
- name: Failing the survey means nothing to a ship that is no replacement
  ship: {replacement_survey_compliant: no}
  expect:
    gi-2006-022: [provision reg-6-1, no notice replacement_not_excused]
- name: An additional ship needs a month's notice and keeps the all-year height
  ship: {operation: additional_ship, operation_start: 2027-03-31, seasonal_wave_height: 2}
  expect:
    gi-2006-022: [duty notify_port_state 2027-02-28 under reg-8-1, wave_height 4 m, notice seasonal_height_not_used,
      no notice seasonal_height_is_discretionary]
- name: Without a seasonal height there is none to refuse
  ship: {operation: additional_ship}
  expect:
    gi-2006-022: [duty notify_port_state undated under reg-8-1, no notice seasonal_height_not_used]
- name: A season of 5 months has its notice and lower height
  ship: {operation: seasonal, season_months: 5, operation_start: 2027-06-15, seasonal_wave_height: 2}
  expect:
    gi-2006-022: [duty notify_port_state 2027-03-15 under reg-8-3, wave_height 2 m,
      notice seasonal_height_is_discretionary under reg-8-4, no notice seasonal_height_not_used]
- name: A season of 6 months has its notice and lower height
  ship: {operation: seasonal, season_months: 6, operation_start: 2027-06-15, seasonal_wave_height: 2}
  expect:
    gi-2006-022: [duty notify_port_state 2027-03-15 under reg-8-3, wave_height 2 m,
      notice seasonal_height_is_discretionary under reg-8-4, no notice seasonal_height_not_used]
- name: A season of 7 months has neither notice nor lower height
  ship: {operation: seasonal, season_months: 7, operation_start: 2027-06-15, seasonal_wave_height: 2}
  expect:
    gi-2006-022: [provision reg-6-1, no duty notify_port_state, wave_height 4 m,
      no notice seasonal_height_is_discretionary]
- name: A year-round service has no season
  ship: {operation: year_round, season_months: 4, seasonal_wave_height: 2}
  expect:
    gi-2006-022: [provision reg-6-1, no duty notify_port_state, wave_height 4 m]
- name: A seasonal 3.99 m replaces an all-year 4 m
  ship: {operation: seasonal, season_months: 4, seasonal_wave_height: 3.99}
  expect:
    gi-2006-022: [provision reg-6-1, wave_height 3.99 m, notice seasonal_height_is_discretionary]
- name: A certificate for 3.99 m fails in waves of 4 m
  ship: {certificate_wave_height: 3.99}
  expect:
    gi-2006-022: [finding certificate_wave_height_exceeded under reg-7-4]
- name: A seasonal 4 m does not replace an all-year 4 m
  ship: {operation: seasonal, season_months: 4, seasonal_wave_height: 4}
  expect:
    gi-2006-022: [provision reg-6-1, wave_height 4 m, no notice seasonal_height_is_discretionary]
- name: A certificate for 4 m holds in waves of 4 m
  ship: {certificate_wave_height: 4}
  expect:
    gi-2006-022: [provision reg-6-1, no finding certificate_wave_height_exceeded]
- name: A seasonal 4.01 m does not replace an all-year 4 m
  ship: {operation: seasonal, season_months: 4, seasonal_wave_height: 4.01}
  expect:
    gi-2006-022: [provision reg-6-1, wave_height 4 m, no notice seasonal_height_is_discretionary]
- name: A certificate for 4.01 m holds in waves of 4 m
  ship: {certificate_wave_height: 4.01}
  expect:
    gi-2006-022: [provision reg-6-1, no finding certificate_wave_height_exceeded]
- name: The certificate's limit does not bind away from Gibraltar
  ship: {route: SE-PL, certificate_wave_height: 2}
  expect:
    gi-2006-022: [provision reg-6-1, no finding certificate_wave_height_exceeded]
- name: While Gibraltar was in the EEA, a foreign ship that never left it was outside
  on: 2015-06-01
  ship: {flag: ES, route: GI-GI}
  expect:
    gi-2006-022: [status not_applicable, because reg-2-international-voyage]
- name: A new ship complies in the light of the Schedule 2 guidelines
  topic: water-on-deck
  expect:
    gi-2006-022: [duty use_guidelines under reg-6-1]
- name: A new ship that did not meet SOLAS 90 in 2003 is not under the paragraph for 2010
  ship: {solas90_in_2003: no}
  expect:
    gi-2006-022: [provision reg-6-1, not because reg-6-2, no comply_by]
- name: A new ship said to have met SOLAS 90 in 2003 is not under the paragraph for 2015
  ship: {solas90_in_2003: yes}
  expect:
    gi-2006-022: [provision reg-6-1, not because reg-6-3, no comply_by]
- name: An existing ship under the paragraph for 2010 is not under that for 2015 too
  ship: {keel_laid: 1990, solas90_in_2003: no}
  expect:
    gi-2006-022: [provision reg-6-2, ruled out reg-6-3, comply_by 2010-10-01]
- name: A Gibraltar ship carries its certificate under regulation 7(2) alone
  expect:
    gi-2006-022: [duty carry_certificate under reg-7-2, duty carry_certificate not under reg-7-3]
- name: With no wave height given for the certificate, regulation 7(4) finds nothing
  expect:
    gi-2006-022: [provision reg-6-1, no finding certificate_wave_height_exceeded]
- name: A ship in sheltered waters needs no certificate, but is held to one that it has
  ship: {wave_heights: 1.5, certificate_wave_height: 1}
  expect:
    gi-2006-022: [provision reg-6-4, finding certificate_wave_height_exceeded under reg-7-4]
- name: A seasonal height equal to the all-year one is not a lower height
  ship: {operation: seasonal, season_months: 4, seasonal_wave_height: 4}
  expect:
    gi-2006-022: [wave_height 4 m under reg-4-1, wave_height 4 m not under reg-8-4]
- name: A passenger-only craft of 1990 has no standard
  ship: {high_speed_craft: yes, ro_ro_spaces: no, keel_laid: 1990, solas90_in_2003: no}
  expect:
    gi-2006-022: [provision reg-2-gibraltar-ship, notice craft_outside_regulation_6]
- name: Nor has one that met SOLAS 90
  ship: {high_speed_craft: yes, ro_ro_spaces: no, keel_laid: 1990, solas90_in_2003: yes}
  expect:
    gi-2006-022: [provision reg-2-gibraltar-ship, notice craft_outside_regulation_6]
- name: Nor has one in sheltered waters
  ship: {high_speed_craft: yes, ro_ro_spaces: no, wave_heights: 1.5}
  expect:
    gi-2006-022: [provision reg-2-gibraltar-ship, notice craft_outside_regulation_6]
- name: Nor has a surveyed replacement craft
  ship: {high_speed_craft: yes, ro_ro_spaces: no, operation: replacement, replacement_survey_compliant: yes}
  expect:
    gi-2006-022: [status applies, no standard, notice craft_outside_regulation_6 under reg-2-gibraltar-ship]
- name: The Administration issues a Gibraltar ship's certificate for waves above 1.5 m
  topic: certificates
  ship: {wave_heights: 1.51}
  expect:
    gi-2006-022: [provision reg-6-1, duty issue_certificate under reg-7-2]
- name: No certificate has to be issued for waves of at most 1.5 m
  topic: certificates
  ship: {wave_heights: 1.5}
  expect:
    gi-2006-022: [provision reg-6-4, no duty issue_certificate]
