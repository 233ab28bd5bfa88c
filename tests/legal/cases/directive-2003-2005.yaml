# The standard and its compliance date in versions 2003 and 2005. Model-labelled from the texts.
base:
  on: 2015-06-01
  ship: {flag: SE, route: SE-DE, passengers: 500, keel_laid: 1995, wave_heights: 3}
cases:
- name: In version 2003 a keel of 30 September 2004 makes an existing ship
  on: 2005-06-01
  ship: {keel_laid: 2004-09-30, solas90_in_2003: no}
  expect:
    eu-2003-25: [version 2003, standard annex_i, because art-2-b, provision art-7-2,
      comply_by 2010-10-01 under art-7-2, duty carry_certificate 2010-10-01 under art-8-1]
- name: In version 2003 a keel of 1 October 2004 makes a new ship
  on: 2005-06-01
  ship: {keel_laid: 2004-10-01, solas90_in_2003: no}
  expect:
    eu-2003-25: [version 2003, standard annex_i, because art-2-b, provision art-7-1, no comply_by,
      duty carry_certificate undated]
- name: In version 2003 a keel of 2 October 2004 makes a new ship
  on: 2005-06-01
  ship: {keel_laid: 2004-10-02, solas90_in_2003: no}
  expect:
    eu-2003-25: [version 2003, standard annex_i, because art-2-b, provision art-7-1, no comply_by,
      duty carry_certificate undated]
- name: In version 2003 a new ship in waves of 1.49 m needs SOLAS 90 alone
  on: 2005-06-01
  ship: {keel_laid: 2005-01-01, wave_heights: 1.49, residual_freeboard: 0.3}
  expect:
    eu-2003-25: [provision art-6-2, options solas_90, notice annex_i_stays_lawful under art-6-2, no comply_by,
      no wave_height, no water_height_unrestricted, no water_height, no bulkhead_height,
      duty carry_certificate undated]
- name: In version 2003 an existing ship built to SOLAS 90 in waves of 1.49 m needs SOLAS 90 alone
  on: 2005-06-01
  ship: {keel_laid: 1995, wave_heights: 1.49, residual_freeboard: 0.3, solas90_in_2003: yes}
  expect:
    eu-2003-25: [provision art-6-2, options solas_90, notice annex_i_stays_lawful under art-6-2, no comply_by,
      no wave_height, no water_height_unrestricted, no water_height, no bulkhead_height,
      duty carry_certificate undated]
- name: In version 2003 a new ship in waves of 1.5 m needs SOLAS 90 alone
  on: 2005-06-01
  ship: {keel_laid: 2005-01-01, wave_heights: 1.5, residual_freeboard: 0.3}
  expect:
    eu-2003-25: [provision art-6-2, options solas_90, notice annex_i_stays_lawful under art-6-2, no comply_by,
      no wave_height, no water_height_unrestricted, no water_height, no bulkhead_height,
      duty carry_certificate undated]
- name: In version 2003 an existing ship built to SOLAS 90 in waves of 1.5 m needs SOLAS 90 alone
  on: 2005-06-01
  ship: {keel_laid: 1995, wave_heights: 1.5, residual_freeboard: 0.3, solas90_in_2003: yes}
  expect:
    eu-2003-25: [provision art-6-2, options solas_90, notice annex_i_stays_lawful under art-6-2, no comply_by,
      no wave_height, no water_height_unrestricted, no water_height, no bulkhead_height,
      duty carry_certificate undated]
- name: In version 2003 an existing ship short of SOLAS 90 in 2003 in waves of 1.5 m needs SOLAS 90 alone
  on: 2005-06-01
  ship: {keel_laid: 1995, wave_heights: 1.5, residual_freeboard: 0.3, solas90_in_2003: no}
  expect:
    eu-2003-25: [provision art-6-2, options solas_90, notice annex_i_stays_lawful under art-6-2, no comply_by,
      no wave_height, no water_height_unrestricted, no water_height, no bulkhead_height,
      duty carry_certificate undated]
- name: In version 2003 a new ship in waves of 1.51 m needs Annex I
  on: 2005-06-01
  ship: {keel_laid: 2005-01-01, wave_heights: 1.51, residual_freeboard: 0.3}
  expect:
    eu-2003-25: [provision art-7-1, options annex_i, no notice annex_i_stays_lawful, wave_height 1.51 m under art-4,
      water_height 0.002 m]
- name: In version 2003 an existing ship built to SOLAS 90 in waves of 1.51 m needs Annex I
  on: 2005-06-01
  ship: {keel_laid: 1995, wave_heights: 1.51, residual_freeboard: 0.3, solas90_in_2003: yes}
  expect:
    eu-2003-25: [provision art-7-2, options annex_i, no notice annex_i_stays_lawful, wave_height 1.51 m under art-4,
      water_height 0.002 m, comply_by 2015-10-01 under art-7-2]
- name: In version 2005 a keel of 30 September 2004 makes an existing ship
  on: 2015-06-01
  ship: {keel_laid: 2004-09-30, solas90_in_2003: no}
  expect:
    eu-2003-25: [version 2005, standard annex_i, because art-2-b, provision art-7-2,
      comply_by 2010-10-01 under art-7-2, duty carry_certificate 2010-10-01 under art-8-1]
- name: In version 2005 a keel of 1 October 2004 makes a new ship
  on: 2015-06-01
  ship: {keel_laid: 2004-10-01, solas90_in_2003: no}
  expect:
    eu-2003-25: [version 2005, standard annex_i, because art-2-b, provision art-7-1, no comply_by,
      duty carry_certificate undated]
- name: In version 2005 a keel of 2 October 2004 makes a new ship
  on: 2015-06-01
  ship: {keel_laid: 2004-10-02, solas90_in_2003: no}
  expect:
    eu-2003-25: [version 2005, standard annex_i, because art-2-b, provision art-7-1, no comply_by,
      duty carry_certificate undated]
- name: In version 2005 a new ship in waves of 1.49 m needs SOLAS 90 alone
  on: 2015-06-01
  ship: {keel_laid: 2005-01-01, wave_heights: 1.49, residual_freeboard: 0.3}
  expect:
    eu-2003-25: [provision art-6-2, options solas_90, notice annex_i_stays_lawful under art-6-2, no comply_by,
      no wave_height, no water_height_unrestricted, no water_height, no bulkhead_height,
      duty carry_certificate undated]
- name: In version 2005 an existing ship built to SOLAS 90 in waves of 1.49 m needs SOLAS 90 alone
  on: 2015-06-01
  ship: {keel_laid: 1995, wave_heights: 1.49, residual_freeboard: 0.3, solas90_in_2003: yes}
  expect:
    eu-2003-25: [provision art-6-2, options solas_90, notice annex_i_stays_lawful under art-6-2, no comply_by,
      no wave_height, no water_height_unrestricted, no water_height, no bulkhead_height,
      duty carry_certificate undated]
- name: In version 2005 a new ship in waves of 1.5 m needs SOLAS 90 alone
  on: 2015-06-01
  ship: {keel_laid: 2005-01-01, wave_heights: 1.5, residual_freeboard: 0.3}
  expect:
    eu-2003-25: [provision art-6-2, options solas_90, notice annex_i_stays_lawful under art-6-2, no comply_by,
      no wave_height, no water_height_unrestricted, no water_height, no bulkhead_height,
      duty carry_certificate undated]
- name: In version 2005 an existing ship built to SOLAS 90 in waves of 1.5 m needs SOLAS 90 alone
  on: 2015-06-01
  ship: {keel_laid: 1995, wave_heights: 1.5, residual_freeboard: 0.3, solas90_in_2003: yes}
  expect:
    eu-2003-25: [provision art-6-2, options solas_90, notice annex_i_stays_lawful under art-6-2, no comply_by,
      no wave_height, no water_height_unrestricted, no water_height, no bulkhead_height,
      duty carry_certificate undated]
- name: In version 2005 an existing ship short of SOLAS 90 in 2003 in waves of 1.5 m needs SOLAS 90 alone
  on: 2015-06-01
  ship: {keel_laid: 1995, wave_heights: 1.5, residual_freeboard: 0.3, solas90_in_2003: no}
  expect:
    eu-2003-25: [provision art-6-2, options solas_90, notice annex_i_stays_lawful under art-6-2, no comply_by,
      no wave_height, no water_height_unrestricted, no water_height, no bulkhead_height,
      duty carry_certificate undated]
- name: In version 2005 a new ship in waves of 1.51 m needs Annex I
  on: 2015-06-01
  ship: {keel_laid: 2005-01-01, wave_heights: 1.51, residual_freeboard: 0.3}
  expect:
    eu-2003-25: [provision art-7-1, options annex_i, no notice annex_i_stays_lawful, wave_height 1.51 m under art-4,
      water_height 0.002 m]
- name: In version 2005 an existing ship built to SOLAS 90 in waves of 1.51 m needs Annex I
  on: 2015-06-01
  ship: {keel_laid: 1995, wave_heights: 1.51, residual_freeboard: 0.3, solas90_in_2003: yes}
  expect:
    eu-2003-25: [provision art-7-2, options annex_i, no notice annex_i_stays_lawful, wave_height 1.51 m under art-4,
      water_height 0.002 m, comply_by 2015-10-01 under art-7-2]
- name: One rough area takes away the equivalence
  ship: {wave_heights: [1.2, 1.6, 1.4]}
  expect:
    eu-2003-25: [provision art-7-2, wave_height 1.6 m]
- name: A calm season does not earn the equivalence
  ship: {operation: seasonal, season_months: 3, seasonal_wave_height: 1.2, residual_freeboard: 0.3}
  expect:
    eu-2003-25: [provision art-7-2, wave_height 1.2 m, water_height 0 m]
- name: Without wave heights the paragraph is open
  ship: {wave_heights: unknown}
  expect:
    eu-2003-25: [status undetermined, missing wave_heights]
- name: A keel year of 2004 leaves the paragraph open
  ship: {keel_laid: 2004}
  expect:
    eu-2003-25: [status undetermined, missing keel_laid]
- name: The status in 2003 settles only the date
  expect:
    eu-2003-25: [status applies, provision art-7-2, no comply_by]
- name: On 30 September 2010 a ship due in 2010 is still reminded of Stockholm
  on: 2010-09-30
  ship: {solas90_in_2003: no}
  expect:
    eu-2003-25: [status applies, provision art-7-2, comply_by 2010-10-01,
      notice stockholm_not_suspended under art-7-3]
- name: On 1 October 2010 a ship due in 2010 is no longer reminded of Stockholm
  on: 2010-10-01
  ship: {solas90_in_2003: no}
  expect:
    eu-2003-25: [status applies, provision art-7-2, comply_by 2010-10-01, no notice stockholm_not_suspended]
- name: On 2 October 2010 a ship due in 2010 is no longer reminded of Stockholm
  on: 2010-10-02
  ship: {solas90_in_2003: no}
  expect:
    eu-2003-25: [status applies, provision art-7-2, comply_by 2010-10-01, no notice stockholm_not_suspended]
- name: On 30 September 2015 a ship due in 2015 is still reminded of Stockholm
  on: 2015-09-30
  ship: {solas90_in_2003: yes}
  expect:
    eu-2003-25: [status applies, provision art-7-2, comply_by 2015-10-01,
      notice stockholm_not_suspended under art-7-3]
- name: On 1 October 2015 a ship due in 2015 is no longer reminded of Stockholm
  on: 2015-10-01
  ship: {solas90_in_2003: yes}
  expect:
    eu-2003-25: [status applies, provision art-7-2, comply_by 2015-10-01, no notice stockholm_not_suspended]
- name: On 2 October 2015 a ship due in 2015 is no longer reminded of Stockholm
  on: 2015-10-02
  ship: {solas90_in_2003: yes}
  expect:
    eu-2003-25: [status applies, provision art-7-2, comply_by 2015-10-01, no notice stockholm_not_suspended]
- name: A Mediterranean ship is not reminded of Stockholm
  on: 2008-01-01
  ship: {route: IT-GR, solas90_in_2003: no}
  expect:
    eu-2003-25: [provision art-7-2, no notice stockholm_not_suspended]
- name: A new ship is not reminded of Stockholm
  on: 2008-01-01
  ship: {keel_laid: 2005}
  expect:
    eu-2003-25: [provision art-7-1, no notice stockholm_not_suspended]
- name: Before the amendment a choice of Section is ignored
  ship: {option: section_b}
  expect:
    eu-2003-25: [provision art-7-2, standard annex_i, no required_index]
- name: Outside sheltered waters a certificate that is too low is a finding, not a notice about SOLAS 90
  ship: {keel_laid: 2005, certificate_wave_height: 2}
  expect:
    eu-2003-25: [finding certificate_wave_height_exceeded under art-8-1, no notice certificate_below_sheltered_height]
- name: In version 2005 a seasonal height equal to the all-year one is not a lower height
  ship: {keel_laid: 2005, operation: additional_ship, seasonal_wave_height: 3}
  expect:
    eu-2003-25: [wave_height 3 m under art-5-2, wave_height 3 m not under art-9-3]
