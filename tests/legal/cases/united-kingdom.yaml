# The United Kingdom's regulations of 2004, as made. Model-labelled from the text.
base:
  on: 2016-01-01
  ship: {flag: GB, route: GB-FR, passengers: 500, keel_laid: 2004-10-15, wave_heights: 4}
cases:
- name: On 28 November 2004 the regulations are not yet in force
  on: 2004-11-28
  expect:
    gb-2004-2884: [status not_in_force]
- name: On 2004-11-29 they are in force as made
  on: 2004-11-29
  expect:
    gb-2004-2884: [version 2004, provision reg-4-1, notice text_out_of_date under reg-1]
- name: On 2004-11-30 they are in force as made
  on: 2004-11-30
  expect:
    gb-2004-2884: [version 2004, provision reg-4-1, notice text_out_of_date under reg-1]
- name: On 2026-12-20 they are in force as amended
  on: 2026-12-20
  expect:
    gb-2004-2884: [version 2023, provision reg-4-1, notice text_out_of_date under reg-1, no notice replacement_inspected]
- name: On 4 October 2023 a replacement still goes by the surveys of 2001
  on: 2023-10-04
  ship: {operation: replacement, uk_survey_compliant: yes}
  expect:
    gb-2004-2884: [version 2004, provision reg-7-2, no notice replacement_inspected]
- name: On 5 October 2023 it goes by the inspections of 2023
  on: 2023-10-05
  ship: {operation: replacement, uk_survey_compliant: yes}
  expect:
    gb-2004-2884: [version 2023, provision reg-7-2, notice replacement_inspected under reg-7-2-b]
- name: A home ship for 11 passengers is outside
  ship: {flag: GB, passengers: 11}
  expect:
    gb-2004-2884: [status not_applicable, because reg-2-1-ro-ro-passenger-ship]
- name: A home ship for 12 passengers is outside
  ship: {flag: GB, passengers: 12}
  expect:
    gb-2004-2884: [status not_applicable, because reg-2-1-ro-ro-passenger-ship]
- name: A home ship for 13 passengers is inside
  ship: {flag: GB, passengers: 13}
  expect:
    gb-2004-2884: [status applies, because reg-3-1-a]
- name: A home ship without vehicle spaces is outside
  ship: {flag: GB, ro_ro_spaces: no}
  expect:
    gb-2004-2884: [status not_applicable, because reg-2-1-ro-ro-passenger-ship]
- name: A home ship on occasional crossings is outside
  ship: {flag: GB, regular_service: no}
  expect:
    gb-2004-2884: [status not_applicable, because reg-2-1-regular-service]
- name: A French ship for 11 passengers is outside
  ship: {flag: FR, passengers: 11}
  expect:
    gb-2004-2884: [status not_applicable, because reg-2-1-ro-ro-passenger-ship]
- name: A French ship for 12 passengers is outside
  ship: {flag: FR, passengers: 12}
  expect:
    gb-2004-2884: [status not_applicable, because reg-2-1-ro-ro-passenger-ship]
- name: A French ship for 13 passengers is inside
  ship: {flag: FR, passengers: 13}
  expect:
    gb-2004-2884: [status applies, because reg-3-1-b]
- name: A French ship without vehicle spaces is outside
  ship: {flag: FR, ro_ro_spaces: no}
  expect:
    gb-2004-2884: [status not_applicable, because reg-2-1-ro-ro-passenger-ship]
- name: A French ship on occasional crossings is outside
  ship: {flag: FR, regular_service: no}
  expect:
    gb-2004-2884: [status not_applicable, because reg-2-1-regular-service]
- name: A domestic ship for 11 passengers is outside
  ship: {route: GB-GB, beyond_coastal_limits: yes, passengers: 11}
  expect:
    gb-2004-2884: [status not_applicable, because reg-2-1-ro-ro-passenger-ship]
- name: A domestic ship for 12 passengers is outside
  ship: {route: GB-GB, beyond_coastal_limits: yes, passengers: 12}
  expect:
    gb-2004-2884: [status not_applicable, because reg-2-1-ro-ro-passenger-ship]
- name: A domestic ship for 13 passengers is inside
  ship: {route: GB-GB, beyond_coastal_limits: yes, passengers: 13}
  expect:
    gb-2004-2884: [status applies, because reg-3-2-c]
- name: A domestic ship without vehicle spaces is outside
  ship: {route: GB-GB, beyond_coastal_limits: yes, ro_ro_spaces: no}
  expect:
    gb-2004-2884: [status not_applicable, because reg-2-1-ro-ro-passenger-ship]
- name: A domestic ship on occasional crossings is outside
  ship: {route: GB-GB, beyond_coastal_limits: yes, regular_service: no}
  expect:
    gb-2004-2884: [status not_applicable, because reg-2-1-scheduled-service]
- name: A home ship is reached at a Norwegian port
  ship: {route: NO-FO}
  expect:
    gb-2004-2884: [provision reg-4-1, because reg-3-1-a]
- name: A home ship with no EEA port is outside
  ship: {route: MA-TN, beyond_coastal_limits: yes}
  expect:
    gb-2004-2884: [status not_applicable, because reg-2-1-international-voyage]
- name: A home ship on another State's domestic route is outside
  ship: {route: IT-IT, beyond_coastal_limits: yes}
  expect:
    gb-2004-2884: [status not_applicable, because reg-2-1-international-voyage]
- name: A foreign ship with no British port is outside
  ship: {flag: FR, route: FR-IE}
  expect:
    gb-2004-2884: [status not_applicable, because reg-3-1-b]
- name: An inshore domestic ship under flag GB is outside
  ship: {flag: GB, route: GB-GB, beyond_coastal_limits: no}
  expect:
    gb-2004-2884: [status not_applicable, because reg-3-2-c]
- name: An inshore domestic craft under flag GB is outside
  ship: {flag: GB, route: GB-GB, beyond_coastal_limits: no, high_speed_craft: yes}
  expect:
    gb-2004-2884: [status not_applicable, because reg-3-2-c]
- name: An offshore domestic ship under flag GB has the Stockholm standard
  ship: {flag: GB, route: GB-GB, beyond_coastal_limits: yes}
  expect:
    gb-2004-2884: [provision reg-5-3, standard stockholm_annex_2,
      duty carry_stockholm_certificate undated under reg-6-4,
      no notice regulation_4_may_bind_too, no notice amendments_by_notice]
- name: An inshore domestic ship under flag FR is outside
  ship: {flag: FR, route: GB-GB, beyond_coastal_limits: no}
  expect:
    gb-2004-2884: [status not_applicable, because reg-3-2-c]
- name: An inshore domestic craft under flag FR is outside
  ship: {flag: FR, route: GB-GB, beyond_coastal_limits: no, high_speed_craft: yes}
  expect:
    gb-2004-2884: [status not_applicable, because reg-3-2-c]
- name: An offshore domestic ship under flag FR has the Stockholm standard
  ship: {flag: FR, route: GB-GB, beyond_coastal_limits: yes}
  expect:
    gb-2004-2884: [provision reg-5-3, standard stockholm_annex_2,
      duty carry_stockholm_certificate undated under reg-6-4,
      no notice regulation_4_may_bind_too, no notice amendments_by_notice]
- name: A domestic ship is asked how far out it goes
  ship: {route: GB-GB}
  expect:
    gb-2004-2884: [missing beyond_coastal_limits]
- name: The coastal limits do not matter abroad
  ship: {beyond_coastal_limits: yes}
  expect:
    gb-2004-2884: [provision reg-4-1]
- name: After 2020 a British port usually still counts
  on: 2021-01-01
  ship: {route: GB-IM}
  expect:
    gb-2004-2884: [provision reg-4-1]
- name: Read literally it counts until the end of 2020
  on: 2020-12-31
  readings: {uk_after_2020: literal}
  ship: {route: GB-IM}
  expect:
    gb-2004-2884: [provision reg-4-1]
- name: Read literally it stops counting in 2021
  on: 2021-01-01
  readings: {uk_after_2020: literal}
  ship: {route: GB-IM, beyond_coastal_limits: no}
  expect:
    gb-2004-2884: [status not_applicable, because reg-2-1-international-voyage]
- name: Read literally a French port is enough
  on: 2021-01-01
  readings: {uk_after_2020: literal}
  expect:
    gb-2004-2884: [provision reg-4-1]
- name: A keel of 30 September 2004 is existing
  ship: {keel_laid: 2004-09-30, solas90_in_2003: no}
  expect:
    gb-2004-2884: [provision reg-4-2, standard annex_i, comply_by 2010-10-01]
- name: A keel of 2004-10-01 under flag GB is new
  on: 2008-01-01
  ship: {flag: GB, keel_laid: 2004-10-01}
  expect:
    gb-2004-2884: [provision reg-4-1, standard annex_i, no comply_by, no duty change_to_annex_i,
      notice amendments_by_notice under reg-4-5, no notice stockholm_figures, no notice regulation_4_may_bind_too]
- name: A keel of 2004-10-01 under flag FR is new
  on: 2008-01-01
  ship: {flag: FR, keel_laid: 2004-10-01}
  expect:
    gb-2004-2884: [provision reg-4-1, standard annex_i, no comply_by, no duty change_to_annex_i,
      notice amendments_by_notice under reg-4-5, no notice stockholm_figures, no notice regulation_4_may_bind_too]
- name: A keel of 2004-10-02 under flag GB is new
  on: 2008-01-01
  ship: {flag: GB, keel_laid: 2004-10-02}
  expect:
    gb-2004-2884: [provision reg-4-1, standard annex_i, no comply_by, no duty change_to_annex_i,
      notice amendments_by_notice under reg-4-5, no notice stockholm_figures, no notice regulation_4_may_bind_too]
- name: A keel of 2004-10-02 under flag FR is new
  on: 2008-01-01
  ship: {flag: FR, keel_laid: 2004-10-02}
  expect:
    gb-2004-2884: [provision reg-4-1, standard annex_i, no comply_by, no duty change_to_annex_i,
      notice amendments_by_notice under reg-4-5, no notice stockholm_figures, no notice regulation_4_may_bind_too]
- name: Flag GB having missed SOLAS 90 is under the Stockholm standard on 2004-11-29
  on: 2004-11-29
  ship: {flag: GB, keel_laid: 1990, solas90_in_2003: no}
  expect:
    gb-2004-2884: [provision reg-5-1, standard stockholm_annex_2, no comply_by,
      duty change_to_annex_i 2010-10-01 under reg-4-2, duty carry_stockholm_certificate undated under reg-6-4,
      no notice solas_90_binds_too, no notice amendments_by_notice]
- name: Flag GB having missed SOLAS 90 is under the Stockholm standard on 2010-09-29
  on: 2010-09-29
  ship: {flag: GB, keel_laid: 1990, solas90_in_2003: no}
  expect:
    gb-2004-2884: [provision reg-5-1, standard stockholm_annex_2, no comply_by,
      duty change_to_annex_i 2010-10-01 under reg-4-2, duty carry_stockholm_certificate undated under reg-6-4,
      no notice solas_90_binds_too, no notice amendments_by_notice]
- name: Flag GB having missed SOLAS 90 is under the Stockholm standard on 2010-09-30
  on: 2010-09-30
  ship: {flag: GB, keel_laid: 1990, solas90_in_2003: no}
  expect:
    gb-2004-2884: [provision reg-5-1, standard stockholm_annex_2, no comply_by,
      duty change_to_annex_i 2010-10-01 under reg-4-2, duty carry_stockholm_certificate undated under reg-6-4,
      no notice solas_90_binds_too, no notice amendments_by_notice]
- name: Flag GB having missed SOLAS 90 is under Annex I on 2010-10-01
  on: 2010-10-01
  ship: {flag: GB, keel_laid: 1990, solas90_in_2003: no}
  expect:
    gb-2004-2884: [provision reg-4-2, standard annex_i, comply_by 2010-10-01 under reg-4-2, no duty change_to_annex_i,
      duty carry_certificate 2010-10-01 under reg-6-2, notice amendments_by_notice]
- name: Flag GB having missed SOLAS 90 keeps the Stockholm standard in sheltered waters
  on: 2015-09-30
  ship: {flag: GB, keel_laid: 1990, solas90_in_2003: no, wave_heights: 1.5}
  expect:
    gb-2004-2884: [provision reg-5-1, notice solas_90_binds_too under reg-4-4, no duty change_to_annex_i,
      duty carry_stockholm_certificate under reg-6-4, water_height 0 m]
- name: Flag GB having missed SOLAS 90 is left with SOLAS 90 in sheltered waters
  on: 2015-10-01
  ship: {flag: GB, keel_laid: 1990, solas90_in_2003: no, wave_heights: 1.5}
  expect:
    gb-2004-2884: [provision reg-4-4, no notice solas_90_binds_too, no duty carry_certificate, no comply_by]
- name: Flag GB having met SOLAS 90 is under the Stockholm standard on 2004-11-29
  on: 2004-11-29
  ship: {flag: GB, keel_laid: 1990, solas90_in_2003: yes}
  expect:
    gb-2004-2884: [provision reg-5-1, standard stockholm_annex_2, no comply_by,
      duty change_to_annex_i 2015-10-01 under reg-4-3, duty carry_stockholm_certificate undated under reg-6-4,
      no notice solas_90_binds_too, no notice amendments_by_notice]
- name: Flag GB having met SOLAS 90 is under the Stockholm standard on 2015-09-29
  on: 2015-09-29
  ship: {flag: GB, keel_laid: 1990, solas90_in_2003: yes}
  expect:
    gb-2004-2884: [provision reg-5-1, standard stockholm_annex_2, no comply_by,
      duty change_to_annex_i 2015-10-01 under reg-4-3, duty carry_stockholm_certificate undated under reg-6-4,
      no notice solas_90_binds_too, no notice amendments_by_notice]
- name: Flag GB having met SOLAS 90 is under the Stockholm standard on 2015-09-30
  on: 2015-09-30
  ship: {flag: GB, keel_laid: 1990, solas90_in_2003: yes}
  expect:
    gb-2004-2884: [provision reg-5-1, standard stockholm_annex_2, no comply_by,
      duty change_to_annex_i 2015-10-01 under reg-4-3, duty carry_stockholm_certificate undated under reg-6-4,
      no notice solas_90_binds_too, no notice amendments_by_notice]
- name: Flag GB having met SOLAS 90 is under Annex I on 2015-10-01
  on: 2015-10-01
  ship: {flag: GB, keel_laid: 1990, solas90_in_2003: yes}
  expect:
    gb-2004-2884: [provision reg-4-3, standard annex_i, comply_by 2015-10-01 under reg-4-3, no duty change_to_annex_i,
      duty carry_certificate 2015-10-01 under reg-6-2, notice amendments_by_notice]
- name: Flag GB having met SOLAS 90 keeps the Stockholm standard in sheltered waters
  on: 2015-09-30
  ship: {flag: GB, keel_laid: 1990, solas90_in_2003: yes, wave_heights: 1.5}
  expect:
    gb-2004-2884: [provision reg-5-1, notice solas_90_binds_too under reg-4-4, no duty change_to_annex_i,
      duty carry_stockholm_certificate under reg-6-4, water_height 0 m]
- name: Flag GB having met SOLAS 90 is left with SOLAS 90 in sheltered waters
  on: 2015-10-01
  ship: {flag: GB, keel_laid: 1990, solas90_in_2003: yes, wave_heights: 1.5}
  expect:
    gb-2004-2884: [provision reg-4-4, no notice solas_90_binds_too, no duty carry_certificate, no comply_by]
- name: Flag GB in waves of 1.49 m needs no certificate
  ship: {flag: GB, wave_heights: 1.49}
  expect:
    gb-2004-2884: [provision reg-4-4, standard solas_90, no duty carry_certificate, no wave_height,
      notice amendments_by_notice]
- name: Flag GB in waves of 1.5 m needs no certificate
  ship: {flag: GB, wave_heights: 1.5}
  expect:
    gb-2004-2884: [provision reg-4-4, standard solas_90, no duty carry_certificate, no wave_height,
      notice amendments_by_notice]
- name: Flag GB in waves of 1.51 m needs one
  ship: {flag: GB, wave_heights: 1.51}
  expect:
    gb-2004-2884: [provision reg-4-1, duty carry_certificate undated under reg-6-2, wave_height 1.51 m]
- name: Flag GB has its wave height on the certificate
  topic: certificates
  ship: {flag: GB}
  expect:
    gb-2004-2884: [duty show_wave_height under reg-6-2]
- name: Flag GB in sheltered waters has none to show
  topic: certificates
  ship: {flag: GB, wave_heights: 1}
  expect:
    gb-2004-2884: [provision reg-4-4, no duty show_wave_height]
- name: The new craft under flag GB has the Stockholm standard on 2016-01-01
  on: 2016-01-01
  ship: {flag: GB, high_speed_craft: yes, hsc_code_compliant: yes, keel_laid: 2005}
  expect:
    gb-2004-2884: [provision reg-5-3, standard stockholm_annex_2, notice regulation_4_may_bind_too under reg-5-3,
      no comply_by, duty carry_stockholm_certificate undated under reg-6-4]
- name: The old craft under flag GB has the Stockholm standard on 2008-01-01
  on: 2008-01-01
  ship: {flag: GB, high_speed_craft: yes, hsc_code_compliant: yes, keel_laid: 1990, solas90_in_2003: no}
  expect:
    gb-2004-2884: [provision reg-5-3, standard stockholm_annex_2, notice regulation_4_may_bind_too under reg-5-3,
      no comply_by, duty carry_stockholm_certificate undated under reg-6-4]
- name: The old craft under flag GB has the Stockholm standard on 2016-01-01
  on: 2016-01-01
  ship: {flag: GB, high_speed_craft: yes, hsc_code_compliant: yes, keel_laid: 1990, solas90_in_2003: no}
  expect:
    gb-2004-2884: [provision reg-5-3, standard stockholm_annex_2, notice regulation_4_may_bind_too under reg-5-3,
      no comply_by, duty carry_stockholm_certificate undated under reg-6-4]
- name: The SOLAS 90 craft under flag GB has the Stockholm standard on 2016-01-01
  on: 2016-01-01
  ship: {flag: GB, high_speed_craft: yes, hsc_code_compliant: yes, keel_laid: 1990, solas90_in_2003: yes}
  expect:
    gb-2004-2884: [provision reg-5-3, standard stockholm_annex_2, notice regulation_4_may_bind_too under reg-5-3,
      no comply_by, duty carry_stockholm_certificate undated under reg-6-4]
- name: The sheltered craft under flag GB has the Stockholm standard on 2016-01-01
  on: 2016-01-01
  ship: {flag: GB, high_speed_craft: yes, hsc_code_compliant: yes, wave_heights: 1}
  expect:
    gb-2004-2884: [provision reg-5-3, standard stockholm_annex_2, notice regulation_4_may_bind_too under reg-5-3,
      no comply_by, duty carry_stockholm_certificate undated under reg-6-4]
- name: Flag FR having missed SOLAS 90 is under the Stockholm standard on 2004-11-29
  on: 2004-11-29
  ship: {flag: FR, keel_laid: 1990, solas90_in_2003: no}
  expect:
    gb-2004-2884: [provision reg-5-2, standard stockholm_annex_2, no comply_by,
      duty change_to_annex_i 2010-10-01 under reg-4-2, duty carry_stockholm_certificate undated under reg-6-4,
      no notice solas_90_binds_too, no notice amendments_by_notice]
- name: Flag FR having missed SOLAS 90 is under the Stockholm standard on 2010-09-29
  on: 2010-09-29
  ship: {flag: FR, keel_laid: 1990, solas90_in_2003: no}
  expect:
    gb-2004-2884: [provision reg-5-2, standard stockholm_annex_2, no comply_by,
      duty change_to_annex_i 2010-10-01 under reg-4-2, duty carry_stockholm_certificate undated under reg-6-4,
      no notice solas_90_binds_too, no notice amendments_by_notice]
- name: Flag FR having missed SOLAS 90 is under the Stockholm standard on 2010-09-30
  on: 2010-09-30
  ship: {flag: FR, keel_laid: 1990, solas90_in_2003: no}
  expect:
    gb-2004-2884: [provision reg-5-2, standard stockholm_annex_2, no comply_by,
      duty change_to_annex_i 2010-10-01 under reg-4-2, duty carry_stockholm_certificate undated under reg-6-4,
      no notice solas_90_binds_too, no notice amendments_by_notice]
- name: Flag FR having missed SOLAS 90 is under Annex I on 2010-10-01
  on: 2010-10-01
  ship: {flag: FR, keel_laid: 1990, solas90_in_2003: no}
  expect:
    gb-2004-2884: [provision reg-4-2, standard annex_i, comply_by 2010-10-01 under reg-4-2, no duty change_to_annex_i,
      duty carry_certificate 2010-10-01 under reg-6-3, notice amendments_by_notice]
- name: Flag FR having missed SOLAS 90 keeps the Stockholm standard in sheltered waters
  on: 2015-09-30
  ship: {flag: FR, keel_laid: 1990, solas90_in_2003: no, wave_heights: 1.5}
  expect:
    gb-2004-2884: [provision reg-5-2, notice solas_90_binds_too under reg-4-4, no duty change_to_annex_i,
      duty carry_stockholm_certificate under reg-6-4, water_height 0 m]
- name: Flag FR having missed SOLAS 90 is left with SOLAS 90 in sheltered waters
  on: 2015-10-01
  ship: {flag: FR, keel_laid: 1990, solas90_in_2003: no, wave_heights: 1.5}
  expect:
    gb-2004-2884: [provision reg-4-4, no notice solas_90_binds_too, no duty carry_certificate, no comply_by]
- name: Flag FR having met SOLAS 90 is under the Stockholm standard on 2004-11-29
  on: 2004-11-29
  ship: {flag: FR, keel_laid: 1990, solas90_in_2003: yes}
  expect:
    gb-2004-2884: [provision reg-5-2, standard stockholm_annex_2, no comply_by,
      duty change_to_annex_i 2015-10-01 under reg-4-3, duty carry_stockholm_certificate undated under reg-6-4,
      no notice solas_90_binds_too, no notice amendments_by_notice]
- name: Flag FR having met SOLAS 90 is under the Stockholm standard on 2015-09-29
  on: 2015-09-29
  ship: {flag: FR, keel_laid: 1990, solas90_in_2003: yes}
  expect:
    gb-2004-2884: [provision reg-5-2, standard stockholm_annex_2, no comply_by,
      duty change_to_annex_i 2015-10-01 under reg-4-3, duty carry_stockholm_certificate undated under reg-6-4,
      no notice solas_90_binds_too, no notice amendments_by_notice]
- name: Flag FR having met SOLAS 90 is under the Stockholm standard on 2015-09-30
  on: 2015-09-30
  ship: {flag: FR, keel_laid: 1990, solas90_in_2003: yes}
  expect:
    gb-2004-2884: [provision reg-5-2, standard stockholm_annex_2, no comply_by,
      duty change_to_annex_i 2015-10-01 under reg-4-3, duty carry_stockholm_certificate undated under reg-6-4,
      no notice solas_90_binds_too, no notice amendments_by_notice]
- name: Flag FR having met SOLAS 90 is under Annex I on 2015-10-01
  on: 2015-10-01
  ship: {flag: FR, keel_laid: 1990, solas90_in_2003: yes}
  expect:
    gb-2004-2884: [provision reg-4-3, standard annex_i, comply_by 2015-10-01 under reg-4-3, no duty change_to_annex_i,
      duty carry_certificate 2015-10-01 under reg-6-3, notice amendments_by_notice]
- name: Flag FR having met SOLAS 90 keeps the Stockholm standard in sheltered waters
  on: 2015-09-30
  ship: {flag: FR, keel_laid: 1990, solas90_in_2003: yes, wave_heights: 1.5}
  expect:
    gb-2004-2884: [provision reg-5-2, notice solas_90_binds_too under reg-4-4, no duty change_to_annex_i,
      duty carry_stockholm_certificate under reg-6-4, water_height 0 m]
- name: Flag FR having met SOLAS 90 is left with SOLAS 90 in sheltered waters
  on: 2015-10-01
  ship: {flag: FR, keel_laid: 1990, solas90_in_2003: yes, wave_heights: 1.5}
  expect:
    gb-2004-2884: [provision reg-4-4, no notice solas_90_binds_too, no duty carry_certificate, no comply_by]
- name: Flag FR in waves of 1.49 m needs no certificate
  ship: {flag: FR, wave_heights: 1.49}
  expect:
    gb-2004-2884: [provision reg-4-4, standard solas_90, no duty carry_certificate, no wave_height,
      notice amendments_by_notice]
- name: Flag FR in waves of 1.5 m needs no certificate
  ship: {flag: FR, wave_heights: 1.5}
  expect:
    gb-2004-2884: [provision reg-4-4, standard solas_90, no duty carry_certificate, no wave_height,
      notice amendments_by_notice]
- name: Flag FR in waves of 1.51 m needs one
  ship: {flag: FR, wave_heights: 1.51}
  expect:
    gb-2004-2884: [provision reg-4-1, duty carry_certificate undated under reg-6-3, wave_height 1.51 m]
- name: Flag FR has its wave height on the certificate
  topic: certificates
  ship: {flag: FR}
  expect:
    gb-2004-2884: [duty show_wave_height under reg-6-3]
- name: Flag FR in sheltered waters has none to show
  topic: certificates
  ship: {flag: FR, wave_heights: 1}
  expect:
    gb-2004-2884: [provision reg-4-4, no duty show_wave_height]
- name: The new craft under flag FR has the Stockholm standard on 2016-01-01
  on: 2016-01-01
  ship: {flag: FR, high_speed_craft: yes, hsc_code_compliant: yes, keel_laid: 2005}
  expect:
    gb-2004-2884: [provision reg-5-3, standard stockholm_annex_2, notice regulation_4_may_bind_too under reg-5-3,
      no comply_by, duty carry_stockholm_certificate undated under reg-6-4]
- name: The old craft under flag FR has the Stockholm standard on 2008-01-01
  on: 2008-01-01
  ship: {flag: FR, high_speed_craft: yes, hsc_code_compliant: yes, keel_laid: 1990, solas90_in_2003: no}
  expect:
    gb-2004-2884: [provision reg-5-3, standard stockholm_annex_2, notice regulation_4_may_bind_too under reg-5-3,
      no comply_by, duty carry_stockholm_certificate undated under reg-6-4]
- name: The old craft under flag FR has the Stockholm standard on 2016-01-01
  on: 2016-01-01
  ship: {flag: FR, high_speed_craft: yes, hsc_code_compliant: yes, keel_laid: 1990, solas90_in_2003: no}
  expect:
    gb-2004-2884: [provision reg-5-3, standard stockholm_annex_2, notice regulation_4_may_bind_too under reg-5-3,
      no comply_by, duty carry_stockholm_certificate undated under reg-6-4]
- name: The SOLAS 90 craft under flag FR has the Stockholm standard on 2016-01-01
  on: 2016-01-01
  ship: {flag: FR, high_speed_craft: yes, hsc_code_compliant: yes, keel_laid: 1990, solas90_in_2003: yes}
  expect:
    gb-2004-2884: [provision reg-5-3, standard stockholm_annex_2, notice regulation_4_may_bind_too under reg-5-3,
      no comply_by, duty carry_stockholm_certificate undated under reg-6-4]
- name: The sheltered craft under flag FR has the Stockholm standard on 2016-01-01
  on: 2016-01-01
  ship: {flag: FR, high_speed_craft: yes, hsc_code_compliant: yes, wave_heights: 1}
  expect:
    gb-2004-2884: [provision reg-5-3, standard stockholm_annex_2, notice regulation_4_may_bind_too under reg-5-3,
      no comply_by, duty carry_stockholm_certificate undated under reg-6-4]
- name: A third country's ship needs a certificate and no port State check
  ship: {flag: BS}
  expect:
    gb-2004-2884: [duty carry_certificate under reg-6-3, no duty port_state_check]
- name: An old home ship away from the Stockholm States only has its date
  on: 2008-01-01
  ship: {route: IT-GR, keel_laid: 1990, solas90_in_2003: no}
  expect:
    gb-2004-2884: [provision reg-4-2, comply_by 2010-10-01, no duty change_to_annex_i]
- name: So has a SOLAS 90 ship there
  on: 2008-01-01
  ship: {route: IT-GR, keel_laid: 1990, solas90_in_2003: yes}
  expect:
    gb-2004-2884: [provision reg-4-3, comply_by 2015-10-01, no duty change_to_annex_i]
- name: An old home ship serving Sweden has the Stockholm standard
  on: 2008-01-01
  ship: {route: SE-LT, keel_laid: 1990, solas90_in_2003: no}
  expect:
    gb-2004-2884: [provision reg-5-1]
- name: A home craft away from the Stockholm States is under regulation 4
  ship: {route: IT-GR, high_speed_craft: yes}
  expect:
    gb-2004-2884: [provision reg-4-1, no notice regulation_4_may_bind_too]
- name: The roughest area decides
  ship: {wave_heights: 1.2; 2.75, residual_freeboard: 1.15}
  expect:
    gb-2004-2884: [provision reg-4-1, wave_height 2.75 m, water_height 0.125 m under annex-1-1.3]
- name: Annex I of 2003 asks for 2.2 m
  ship: {residual_freeboard: 0.3}
  expect:
    gb-2004-2884: [bulkhead_height 2.2 m under annex-1-2.3, notice guidance_on_bulkhead_height]
- name: The Stockholm standard asks for eight times the water
  ship: {high_speed_craft: yes, residual_freeboard: 0.3}
  expect:
    gb-2004-2884: [water_height 0.5 m, bulkhead_height 4 m under msn-1790, notice stockholm_figures]
- name: It never asks for less than 2.2 m
  ship: {high_speed_craft: yes, residual_freeboard: 2}
  expect:
    gb-2004-2884: [bulkhead_height 2.2 m under msn-1790]
- name: Nor for less than a hanging deck
  ship: {high_speed_craft: yes, residual_freeboard: 2, hanging_deck_height: 2.6}
  expect:
    gb-2004-2884: [bulkhead_height 2.6 m under msn-1790]
- name: The Stockholm certificate shows a wave height
  topic: certificates
  ship: {high_speed_craft: yes, wave_heights: 1}
  expect:
    gb-2004-2884: [duty show_wave_height under reg-6-4]
- name: The guidelines go with the Stockholm standard too
  topic: water-on-deck
  ship: {high_speed_craft: yes}
  expect:
    gb-2004-2884: [provision reg-5-3, duty use_guidelines under reg-5-3, duty use_guidelines not under reg-4-1]
- name: They do not go with SOLAS 90
  topic: water-on-deck
  ship: {wave_heights: 1}
  expect:
    gb-2004-2884: [provision reg-4-4, no duty use_guidelines]
- name: A certificate for 3.99 m in waves of 4 m abroad
  ship: {route: IT-GR, certificate_wave_height: 3.99}
  expect:
    gb-2004-2884: [finding certificate_wave_height_exceeded under reg-6-5]
- name: The validity of a certificate for 3.99 m
  topic: certificates
  ship: {certificate_wave_height: 3.99}
  expect:
    gb-2004-2884: [check certificate_valid not_met under reg-6-5]
- name: A certificate for 4 m in waves of 4 m abroad
  ship: {route: IT-GR, certificate_wave_height: 4}
  expect:
    gb-2004-2884: [provision reg-4-1, no finding certificate_wave_height_exceeded]
- name: The validity of a certificate for 4 m
  topic: certificates
  ship: {certificate_wave_height: 4}
  expect:
    gb-2004-2884: [check certificate_valid met under reg-6-5]
- name: A certificate for 4.01 m in waves of 4 m abroad
  ship: {route: IT-GR, certificate_wave_height: 4.01}
  expect:
    gb-2004-2884: [provision reg-4-1, no finding certificate_wave_height_exceeded]
- name: The validity of a certificate for 4.01 m
  topic: certificates
  ship: {certificate_wave_height: 4.01}
  expect:
    gb-2004-2884: [check certificate_valid met under reg-6-5]
- name: A year-round service gives no notice
  ship: {season_months: 4, seasonal_wave_height: 2, uk_survey_compliant: no}
  expect:
    gb-2004-2884: [provision reg-4-1, wave_height 4 m, no duty notify_port_state, no notice seasonal_height_not_used,
      no notice replacement_not_excused, no finding certificate_wave_height_exceeded]
- name: A survey excuses only a replacement
  ship: {uk_survey_compliant: yes}
  expect:
    gb-2004-2884: [provision reg-4-1]
- name: An additional ship gives a month's notice and keeps the all-year height
  ship: {operation: additional_ship, operation_start: 2016-03-31, seasonal_wave_height: 2}
  expect:
    gb-2004-2884: [duty notify_port_state 2016-02-29 under reg-7-1, wave_height 4 m,
      notice seasonal_height_not_used under reg-7-4]
- name: With no seasonal height there is nothing to say of one
  ship: {operation: additional_ship}
  expect:
    gb-2004-2884: [provision reg-4-1, no notice seasonal_height_not_used]
- name: A surveyed replacement is excused as a new ship
  on: 2016-01-01
  ship: {operation: replacement, uk_survey_compliant: yes, keel_laid: 2005}
  expect:
    gb-2004-2884: [provision reg-7-2, no duty carry_certificate, no duty notify_port_state,
      no duty carry_stockholm_certificate, no notice replacement_not_excused]
- name: A surveyed replacement is excused as an old ship
  on: 2016-01-01
  ship: {operation: replacement, uk_survey_compliant: yes, keel_laid: 1990, solas90_in_2003: no}
  expect:
    gb-2004-2884: [provision reg-7-2, no duty carry_certificate, no duty notify_port_state,
      no duty carry_stockholm_certificate, no notice replacement_not_excused]
- name: A surveyed replacement is excused as a SOLAS 90 ship
  on: 2016-01-01
  ship: {operation: replacement, uk_survey_compliant: yes, keel_laid: 1990, solas90_in_2003: yes}
  expect:
    gb-2004-2884: [provision reg-7-2, no duty carry_certificate, no duty notify_port_state,
      no duty carry_stockholm_certificate, no notice replacement_not_excused]
- name: A surveyed replacement is excused as a sheltered ship
  on: 2016-01-01
  ship: {operation: replacement, uk_survey_compliant: yes, wave_heights: 1}
  expect:
    gb-2004-2884: [provision reg-7-2, no duty carry_certificate, no duty notify_port_state,
      no duty carry_stockholm_certificate, no notice replacement_not_excused]
- name: A surveyed replacement is excused as a home ship in 2008
  on: 2008-01-01
  ship: {operation: replacement, uk_survey_compliant: yes, keel_laid: 1990, solas90_in_2003: no}
  expect:
    gb-2004-2884: [provision reg-7-2, no duty carry_certificate, no duty notify_port_state,
      no duty carry_stockholm_certificate, no notice replacement_not_excused]
- name: A surveyed replacement is excused as a foreign ship in 2008
  on: 2008-01-01
  ship: {operation: replacement, uk_survey_compliant: yes, flag: FR, keel_laid: 1990, solas90_in_2003: no}
  expect:
    gb-2004-2884: [provision reg-7-2, no duty carry_certificate, no duty notify_port_state,
      no duty carry_stockholm_certificate, no notice replacement_not_excused]
- name: A surveyed replacement is excused as a foreign ship
  on: 2016-01-01
  ship: {operation: replacement, uk_survey_compliant: yes, flag: FR}
  expect:
    gb-2004-2884: [provision reg-7-2, no duty carry_certificate, no duty notify_port_state,
      no duty carry_stockholm_certificate, no notice replacement_not_excused]
- name: A surveyed replacement is excused as a craft
  on: 2016-01-01
  ship: {operation: replacement, uk_survey_compliant: yes, high_speed_craft: yes}
  expect:
    gb-2004-2884: [provision reg-7-2, no duty carry_certificate, no duty notify_port_state,
      no duty carry_stockholm_certificate, no notice replacement_not_excused]
- name: An unsurveyed replacement is not excused
  ship: {operation: replacement, uk_survey_compliant: no, seasonal_wave_height: 2}
  expect:
    gb-2004-2884: [provision reg-4-1, notice replacement_not_excused under reg-7-2, wave_height 4 m,
      notice seasonal_height_not_used]
- name: A season of 5 months has notice and the lower height
  ship: {operation: seasonal, operation_start: 2016-06-01, season_months: 5, seasonal_wave_height: 3.99}
  expect:
    gb-2004-2884: [duty notify_port_state 2016-03-01 under reg-7-3, wave_height 3.99 m under reg-7-4,
      notice seasonal_height_is_discretionary, no notice seasonal_height_not_used]
- name: A season of 6 months has notice and the lower height
  ship: {operation: seasonal, operation_start: 2016-06-01, season_months: 6, seasonal_wave_height: 3.99}
  expect:
    gb-2004-2884: [duty notify_port_state 2016-03-01 under reg-7-3, wave_height 3.99 m under reg-7-4,
      notice seasonal_height_is_discretionary, no notice seasonal_height_not_used]
- name: A season of 7 months has neither
  ship: {operation: seasonal, operation_start: 2016-06-01, season_months: 7, seasonal_wave_height: 2}
  expect:
    gb-2004-2884: [provision reg-4-1, no duty notify_port_state, wave_height 4 m]
- name: A seasonal height of 4 m is not lower
  ship: {operation: seasonal, operation_start: 2016-06-01, season_months: 4, seasonal_wave_height: 4}
  expect:
    gb-2004-2884: [provision reg-4-1, wave_height 4 m, no notice seasonal_height_is_discretionary]
- name: A seasonal height of 4.01 m is not lower
  ship: {operation: seasonal, operation_start: 2016-06-01, season_months: 4, seasonal_wave_height: 4.01}
  expect:
    gb-2004-2884: [provision reg-4-1, wave_height 4 m, no notice seasonal_height_is_discretionary]
- name: The lower height is not for the Stockholm standard
  ship: {operation: seasonal, operation_start: 2016-06-01, high_speed_craft: yes, season_months: 4,
    seasonal_wave_height: 2}
  expect:
    gb-2004-2884: [wave_height 4 m, notice seasonal_height_not_used under reg-7-4, duty notify_port_state 2016-03-01]
- name: A single passage may be exempted
  ship: {operation: single_voyage, regular_service: yes, high_speed_craft: yes}
  expect:
    gb-2004-2884: [provision reg-5-3, notice single_voyage_exemption under reg-8-1]
- name: There is no exemption under regulation 4
  ship: {operation: single_voyage, regular_service: yes}
  expect:
    gb-2004-2884: [provision reg-4-1, no notice single_voyage_exemption]
- name: There are no powers of exemption under regulation 4
  topic: certificates
  ship: {operation: single_voyage, regular_service: yes}
  expect:
    gb-2004-2884: [provision reg-4-1, no duty exempt_single_voyage, no duty withdraw_exemption,
      no duty exempt_in_writing]
- name: There is no exemption with no British port
  ship: {operation: single_voyage, regular_service: yes, high_speed_craft: yes, route: SE-DK}
  expect:
    gb-2004-2884: [provision reg-5-3, no notice single_voyage_exemption]
- name: There are no powers of exemption with no British port
  topic: certificates
  ship: {operation: single_voyage, regular_service: yes, high_speed_craft: yes, route: SE-DK}
  expect:
    gb-2004-2884: [provision reg-5-3, no duty exempt_single_voyage, no duty withdraw_exemption,
      no duty exempt_in_writing]
- name: There is no exemption for a year-round craft
  ship: {high_speed_craft: yes}
  expect:
    gb-2004-2884: [provision reg-5-3, no notice single_voyage_exemption]
- name: There are no powers of exemption for a year-round craft
  topic: certificates
  ship: {high_speed_craft: yes}
  expect:
    gb-2004-2884: [provision reg-5-3, no duty exempt_single_voyage, no duty withdraw_exemption,
      no duty exempt_in_writing]
- name: The exemption where agreement on safety is yes
  topic: certificates
  ship: {operation: single_voyage, regular_service: yes, high_speed_craft: yes, voyage_safety_agreed: yes}
  expect:
    gb-2004-2884: [check passage_safe_enough met under reg-8-1, duty exempt_single_voyage under reg-8-1,
      duty withdraw_exemption under reg-8-2, duty exempt_in_writing under reg-8-3]
- name: The exemption where agreement on safety is no
  topic: certificates
  ship: {operation: single_voyage, regular_service: yes, high_speed_craft: yes, voyage_safety_agreed: no}
  expect:
    gb-2004-2884: [check passage_safe_enough not_met under reg-8-1, duty exempt_single_voyage under reg-8-1,
      duty withdraw_exemption under reg-8-2, duty exempt_in_writing under reg-8-3]
- name: Owner and master answer for stability
  topic: penalties
  ship: {contravention: stability_or_certificate, reasonable_steps_taken: no}
  expect:
    gb-2004-2884: [maximum_prison_term 2 years under reg-9-1, no maximum_fine_level, notice owner_and_master_liable,
      no notice operator_liable, check defence not_met under reg-9-3, duty detain_ship under reg-10]
- name: The operator answers for a notice
  topic: penalties
  ship: {contravention: notice, reasonable_steps_taken: yes}
  expect:
    gb-2004-2884: [maximum_prison_term 2 years under reg-9-2, notice operator_liable,
      no notice owner_and_master_liable, check defence met under reg-9-3]
- name: Whether a child of 11 months is a passenger
  topic: definitions
  ship: {person_works_on_board: no, person_age: 11 months}
  expect:
    gb-2004-2884: [check counts_as_passenger not_met under reg-2-1-passenger]
- name: Whether a child of 12 months is a passenger
  topic: definitions
  ship: {person_works_on_board: no, person_age: 12 months}
  expect:
    gb-2004-2884: [check counts_as_passenger met under reg-2-1-passenger]
- name: Whether a child of 13 months is a passenger
  topic: definitions
  ship: {person_works_on_board: no, person_age: 13 months}
  expect:
    gb-2004-2884: [check counts_as_passenger met under reg-2-1-passenger]
- name: One of the crew is no passenger
  topic: definitions
  ship: {person_works_on_board: yes, person_age: 30}
  expect:
    gb-2004-2884: [check counts_as_passenger not_met under reg-2-1-passenger]
- name: Regularity with timetable yes and series no
  topic: definitions
  ship: {published_timetable: yes, systematic_crossings: no}
  expect:
    gb-2004-2884: [check service_is_regular met under reg-2-1-regular-service]
- name: Regularity with timetable no and series yes
  topic: definitions
  ship: {published_timetable: no, systematic_crossings: yes}
  expect:
    gb-2004-2884: [check service_is_regular met under reg-2-1-regular-service]
- name: Regularity with timetable no and series no
  topic: definitions
  ship: {published_timetable: no, systematic_crossings: no}
  expect:
    gb-2004-2884: [check service_is_regular not_met under reg-2-1-regular-service]
- name: The stage reached with 49.9 of 12000 tonnes
  topic: definitions
  ship: {construction_identifiable: yes, structural_mass: 12000, assembled_mass: 49.9}
  expect:
    gb-2004-2884: [similar_stage_mass 50 tonnes under reg-2-1-similar-stage, check similar_stage not_met]
- name: The stage reached with 50 of 12000 tonnes
  topic: definitions
  ship: {construction_identifiable: yes, structural_mass: 12000, assembled_mass: 50}
  expect:
    gb-2004-2884: [similar_stage_mass 50 tonnes under reg-2-1-similar-stage, check similar_stage met]
- name: The stage reached with 50.1 of 12000 tonnes
  topic: definitions
  ship: {construction_identifiable: yes, structural_mass: 12000, assembled_mass: 50.1}
  expect:
    gb-2004-2884: [similar_stage_mass 50 tonnes under reg-2-1-similar-stage, check similar_stage met]
- name: The stage reached with 29.9 of 3000 tonnes
  topic: definitions
  ship: {construction_identifiable: yes, structural_mass: 3000, assembled_mass: 29.9}
  expect:
    gb-2004-2884: [similar_stage_mass 30 tonnes under reg-2-1-similar-stage, check similar_stage not_met]
- name: The stage reached with 30 of 3000 tonnes
  topic: definitions
  ship: {construction_identifiable: yes, structural_mass: 3000, assembled_mass: 30}
  expect:
    gb-2004-2884: [similar_stage_mass 30 tonnes under reg-2-1-similar-stage, check similar_stage met]
- name: The stage reached with 30.1 of 3000 tonnes
  topic: definitions
  ship: {construction_identifiable: yes, structural_mass: 3000, assembled_mass: 30.1}
  expect:
    gb-2004-2884: [similar_stage_mass 30 tonnes under reg-2-1-similar-stage, check similar_stage met]
- name: Steel for no particular ship is no similar stage
  topic: definitions
  ship: {construction_identifiable: no, structural_mass: 3000, assembled_mass: 90}
  expect:
    gb-2004-2884: [check similar_stage not_met under reg-2-1-similar-stage]
- name: A craft of one cubic metre at 3.69 m/s
  topic: definitions
  ship: {displacement_volume: 1, maximum_speed: 3.69}
  expect:
    gb-2004-2884: [check counts_as_high_speed not_met under reg-2-1-high-speed-craft]
- name: A craft of one cubic metre at 3.7 m/s
  topic: definitions
  ship: {displacement_volume: 1, maximum_speed: 3.7}
  expect:
    gb-2004-2884: [check counts_as_high_speed met under reg-2-1-high-speed-craft]
- name: A craft of one cubic metre at 3.71 m/s
  topic: definitions
  ship: {displacement_volume: 1, maximum_speed: 3.71}
  expect:
    gb-2004-2884: [check counts_as_high_speed met under reg-2-1-high-speed-craft]
- name: The threshold grows with the volume
  topic: definitions
  ship: {displacement_volume: 1000, maximum_speed: 12}
  expect:
    gb-2004-2884: [high_speed_threshold 11.703122 m/s under reg-2-1-high-speed-craft]
- name: A ground-effect craft is left out
  topic: definitions
  ship: {displacement_volume: 1000, maximum_speed: 50, ground_effect_craft: yes}
  expect:
    gb-2004-2884: [check counts_as_high_speed not_met under reg-2-1-high-speed-craft]
- name: A United Kingdom ship is reached by paragraph (a) of regulation 3(1), not by (b)
  expect:
    gb-2004-2884: [provision reg-4-1, because reg-3-1-a, ruled out reg-3-1-b]
- name: A foreign high-speed craft is reached by paragraph (b) of regulation 3(2), not by (a)
  ship: {flag: FR, high_speed_craft: yes}
  expect:
    gb-2004-2884: [provision reg-5-3, because reg-3-2-b, not because reg-3-2-a]
- name: A United Kingdom craft on an open domestic service is reached by paragraph (c), not by (a)
  ship: {route: GB-GB, high_speed_craft: yes, beyond_coastal_limits: yes}
  expect:
    gb-2004-2884: [provision reg-5-3, because reg-3-2-c, not because reg-3-2-a]
- name: A foreign craft on an open domestic service is reached by paragraph (c), not by (b)
  ship: {flag: FR, route: GB-GB, high_speed_craft: yes, beyond_coastal_limits: yes}
  expect:
    gb-2004-2884: [provision reg-5-3, because reg-3-2-c, not because reg-3-2-b]
- name: A new ship is under neither the paragraph for 2010 nor that for 2015
  ship: {solas90_in_2003: no}
  expect:
    gb-2004-2884: [provision reg-4-1, ruled out reg-4-2, ruled out reg-4-3]
- name: A United Kingdom ship has its certificate under regulation 6(2) alone
  expect:
    gb-2004-2884: [duty carry_certificate under reg-6-2, duty carry_certificate not under reg-6-3]
- name: A foreign ship has its certificate under regulation 6(3) alone
  ship: {flag: FR}
  expect:
    gb-2004-2884: [duty carry_certificate under reg-6-3, duty carry_certificate not under reg-6-2]
- name: The certificate of a United Kingdom ship shows its wave height under regulation 6(2) alone
  topic: certificates
  expect:
    gb-2004-2884: [duty show_wave_height under reg-6-2, duty show_wave_height not under reg-6-3]
- name: The certificate of a foreign ship shows its wave height under regulation 6(3) alone
  topic: certificates
  ship: {flag: FR}
  expect:
    gb-2004-2884: [duty show_wave_height under reg-6-3, duty show_wave_height not under reg-6-2]
- name: The guidelines bind a new ship through its own paragraph
  on: 2016-01-01
  topic: water-on-deck
  ship: {keel_laid: 2005}
  expect:
    gb-2004-2884: [provision reg-4-1, duty use_guidelines under reg-4-1, duty use_guidelines not under reg-4-2]
- name: The guidelines bind a ship due in 2010 through its own paragraph
  on: 2016-01-01
  topic: water-on-deck
  ship: {keel_laid: 1990, solas90_in_2003: no}
  expect:
    gb-2004-2884: [provision reg-4-2, duty use_guidelines under reg-4-2, duty use_guidelines not under reg-4-1]
- name: The guidelines bind a ship due in 2015 through its own paragraph
  on: 2016-01-01
  topic: water-on-deck
  ship: {keel_laid: 1990, solas90_in_2003: yes}
  expect:
    gb-2004-2884: [provision reg-4-3, duty use_guidelines under reg-4-3, duty use_guidelines not under reg-4-1]
- name: The guidelines bind an old home ship in 2008 through its own paragraph
  on: 2008-01-01
  topic: water-on-deck
  ship: {keel_laid: 1990, solas90_in_2003: no}
  expect:
    gb-2004-2884: [provision reg-5-1, duty use_guidelines under reg-5-1, duty use_guidelines not under reg-4-1]
- name: The guidelines bind an old foreign ship in 2008 through its own paragraph
  on: 2008-01-01
  topic: water-on-deck
  ship: {flag: FR, keel_laid: 1990, solas90_in_2003: no}
  expect:
    gb-2004-2884: [provision reg-5-2, duty use_guidelines under reg-5-2, duty use_guidelines not under reg-4-1]
- name: The guidelines bind a domestic ship through its own paragraph
  on: 2016-01-01
  topic: water-on-deck
  ship: {route: GB-GB, beyond_coastal_limits: yes}
  expect:
    gb-2004-2884: [provision reg-5-3, duty use_guidelines under reg-5-3, duty use_guidelines not under reg-4-1]
- name: In 2012 a ship that missed SOLAS 90 has the certificate of regulation 4, not the Stockholm one
  on: 2012-01-01
  ship: {keel_laid: 1990, solas90_in_2003: no}
  expect:
    gb-2004-2884: [provision reg-4-2, duty carry_certificate under reg-6-2, no duty carry_stockholm_certificate]
- name: In 2012 a ship that met SOLAS 90 has the Stockholm certificate alone
  on: 2012-01-01
  ship: {keel_laid: 1990, solas90_in_2003: yes}
  expect:
    gb-2004-2884: [provision reg-5-1, duty carry_stockholm_certificate under reg-6-4, no duty carry_certificate]
- name: In 2012 neither certificate is asserted while the SOLAS 90 status is unknown
  on: 2012-01-01
  ship: {keel_laid: 1990}
  expect:
    gb-2004-2884: [status undetermined, missing solas90_in_2003, no duty carry_stockholm_certificate,
      no duty carry_certificate]
- name: A ship with no regular service is warned that one passage on such a service counts
  ship: {operation: single_voyage, regular_service: no}
  expect:
    gb-2004-2884: [status not_applicable, because reg-2-1-regular-service,
      notice single_passage_may_be_bound under reg-8-1]
- name: A passage already given as part of a regular service needs no such warning
  ship: {operation: single_voyage, regular_service: yes}
  expect:
    gb-2004-2884: [provision reg-4-1, no notice single_passage_may_be_bound]
- name: Nor does a passage with no British port
  ship: {operation: single_voyage, regular_service: no, route: SE-DK}
  expect:
    gb-2004-2884: [status not_applicable, because reg-2-1-regular-service, no notice single_passage_may_be_bound]
- name: Nor do occasional crossings all year
  ship: {regular_service: no}
  expect:
    gb-2004-2884: [status not_applicable, because reg-2-1-regular-service, no notice single_passage_may_be_bound]
- name: A new ship owes the guidelines under regulation 4(1) alone
  topic: water-on-deck
  expect:
    gb-2004-2884: [duty use_guidelines under reg-4-1, duty use_guidelines not under reg-4-3,
      duty use_guidelines not under reg-5-1, duty use_guidelines not under reg-5-2,
      duty use_guidelines not under reg-5-3]
- name: An older home craft is under regulation 5(3) and not 5(1)
  on: 2008-01-01
  ship: {high_speed_craft: yes, keel_laid: 1990, solas90_in_2003: no}
  expect:
    gb-2004-2884: [provision reg-5-3, not because reg-5-1]
- name: An older foreign craft is under regulation 5(3) and not 5(2)
  on: 2008-01-01
  ship: {flag: FR, high_speed_craft: yes, keel_laid: 1990, solas90_in_2003: no}
  expect:
    gb-2004-2884: [provision reg-5-3, not because reg-5-2, ruled out reg-5-2]
- name: Regulation 5(1) is not for an older ship of another flag
  on: 2008-01-01
  ship: {flag: FR, keel_laid: 1990, solas90_in_2003: no}
  expect:
    gb-2004-2884: [provision reg-5-2, ruled out reg-5-1]
- name: A United Kingdom craft is not a visiting craft
  ship: {high_speed_craft: yes}
  expect:
    gb-2004-2884: [provision reg-5-3, because reg-3-2-a, not because reg-3-2-b]
- name: A craft of unknown flag in the Channel may be a United Kingdom craft under regulation 3(2)(a)
  ship: {flag: unknown, high_speed_craft: yes, operation: replacement}
  expect:
    gb-2004-2884: [because reg-3-2-a]
- name: Regulation 3(2)(b) misses a ship that makes no call in the United Kingdom
  ship: {route: SE-DK, beyond_coastal_limits: yes}
  expect:
    gb-2004-2884: [provision reg-4-1, because reg-3-2-b]
- name: The Secretary of State issues a United Kingdom ship's certificate for waves above 1.5 m
  topic: certificates
  ship: {wave_heights: 1.51}
  expect:
    gb-2004-2884: [provision reg-4-1, duty issue_certificate under reg-6-2]
- name: No certificate has to be issued for waves of at most 1.5 m
  topic: certificates
  ship: {wave_heights: 1.5}
  expect:
    gb-2004-2884: [provision reg-4-4, no duty issue_certificate]
