# The States' own duties, and the Danish and Gibraltar penalties. Model-labelled from the texts.
base:
  on: 2026-12-20
  topic: penalties
  ship: {flag: GI, route: DK-DE, passengers: 500, persons: 600, keel_laid: 2005, entered_eu_service: 2005-05-01,
    wave_heights: 3}
cases:
- name: Before the amendment the States had dated duties
  on: 2015-06-01
  topic: member-states
  expect:
    eu-2003-25: [duty list_sea_areas 2004-05-17 under art-5-1, duty transpose 2004-11-16 under art-13,
      duty agree_wave_heights under art-5-2, duty publish_sea_areas under art-5-3,
      duty agree_seasonal_height under annex-1-3.1, duty set_penalties under art-12, no duty evaluate_directive]
- name: After it the list is kept up and the Commission evaluates
  topic: member-states
  ship: {keel_laid: 2025, entered_eu_service: 2026-01-01}
  expect:
    eu-2003-25: [duty list_sea_areas undated under art-5-1, duty evaluate_directive 2033-06-05 under art-13a,
      duty agree_wave_heights under art-5-2, duty publish_sea_areas under art-5-3,
      duty agree_seasonal_height under annex-1-3.1, duty set_penalties under art-12]
    dk-2024-1077: [duty list_sea_areas undated under art-5-1, duty evaluate_directive 2033-06-05 under art-13a,
      duty agree_wave_heights under art-5-2, duty publish_sea_areas under art-5-3,
      duty agree_seasonal_height under annex-1-3.1, duty set_penalties under art-12]
- name: Gibraltar and the Stockholm parties have duties of their own
  topic: member-states
  expect:
    gi-2006-022: [duty list_sea_areas undated under reg-5-1, duty publish_sea_areas under reg-5-3,
      duty agree_seasonal_height under sch-1-10]
    stockholm-1996: [duty encourage_other_flags under art-5, duty upgrade_one_compartment_ships under resolution]
- name: A State with neither seaports nor such ships may opt out
  topic: member-states
  ship: {state_has_seaports: no, state_flags_ro_ro_ships: no}
  expect:
    eu-2003-25: [check opt_out met under art-3-3, duty notify_opt_out 2024-12-05, duty keep_ships_off_register]
- name: A State with seaports cannot opt out
  topic: member-states
  ship: {state_has_seaports: yes, state_flags_ro_ro_ships: no}
  expect:
    eu-2003-25: [check opt_out not_met under art-3-3, no duty notify_opt_out, no duty keep_ships_off_register,
      no duty report_opt_out_change]
- name: A State with such ships cannot opt out
  topic: member-states
  ship: {state_has_seaports: no, state_flags_ro_ro_ships: yes}
  expect:
    eu-2003-25: [check opt_out not_met under art-3-3, no duty notify_opt_out, no duty keep_ships_off_register,
      no duty report_opt_out_change]
- name: In Denmark an ordinary breach carries up to a year
  ship: {offence_in_greenland: no, offence_endangered_life: no, earlier_order: no, offence_for_gain: no}
  expect:
    dk-2024-1077: [maximum_prison_term 1 year under sec-3-1, notice offender_liable under sec-3-1,
      notice company_liable under sec-3-4, no notice greenland_measures, no notice greenland_aggravated,
      no notice greenland_bodies_liable, no duty refer_to_denmark, no duty weigh_gain]
- name: In Denmark a breach that endangered life carries up to two years
  ship: {offence_in_greenland: no, offence_endangered_life: yes, earlier_order: no, offence_for_gain: no}
  expect:
    dk-2024-1077: [maximum_prison_term 2 years under sec-3-2, notice offender_liable under sec-3-1,
      notice company_liable under sec-3-4, no notice greenland_measures, no notice greenland_aggravated,
      no notice greenland_bodies_liable, no duty refer_to_denmark, no duty weigh_gain]
- name: In Denmark a breach after an earlier order carries up to two years
  ship: {offence_in_greenland: no, offence_endangered_life: no, earlier_order: yes, offence_for_gain: no}
  expect:
    dk-2024-1077: [maximum_prison_term 2 years under sec-3-2, notice offender_liable under sec-3-1,
      notice company_liable under sec-3-4, no notice greenland_measures, no notice greenland_aggravated,
      no notice greenland_bodies_liable, no duty refer_to_denmark, no duty weigh_gain]
- name: In Denmark a breach for gain carries up to two years
  ship: {offence_in_greenland: no, offence_endangered_life: no, earlier_order: no, offence_for_gain: yes}
  expect:
    dk-2024-1077: [maximum_prison_term 2 years under sec-3-2, notice offender_liable under sec-3-1,
      notice company_liable under sec-3-4, no notice greenland_measures, no notice greenland_aggravated,
      no notice greenland_bodies_liable, no duty refer_to_denmark, duty weigh_gain under sec-3-3]
- name: In Greenland an ordinary breach brings measures and is not aggravated
  ship: {offence_in_greenland: yes, offence_endangered_life: no, earlier_order: no, offence_for_gain: no}
  expect:
    dk-2024-1077: [no maximum_prison_term, no notice offender_liable, no notice company_liable,
      notice greenland_measures under sec-4-1, no notice greenland_aggravated,
      notice greenland_bodies_liable under sec-4-4, duty refer_to_denmark under sec-4-5, no duty weigh_gain]
- name: In Greenland a breach that endangered life brings measures and is aggravated
  ship: {offence_in_greenland: yes, offence_endangered_life: yes, earlier_order: no, offence_for_gain: no}
  expect:
    dk-2024-1077: [no maximum_prison_term, no notice offender_liable, no notice company_liable,
      notice greenland_measures under sec-4-1, notice greenland_aggravated under sec-4-2,
      notice greenland_bodies_liable under sec-4-4, duty refer_to_denmark under sec-4-5, no duty weigh_gain]
- name: In Greenland a breach after an earlier order brings measures and is aggravated
  ship: {offence_in_greenland: yes, offence_endangered_life: no, earlier_order: yes, offence_for_gain: no}
  expect:
    dk-2024-1077: [no maximum_prison_term, no notice offender_liable, no notice company_liable,
      notice greenland_measures under sec-4-1, notice greenland_aggravated under sec-4-2,
      notice greenland_bodies_liable under sec-4-4, duty refer_to_denmark under sec-4-5, no duty weigh_gain]
- name: In Greenland a breach for gain brings measures and is aggravated
  ship: {offence_in_greenland: yes, offence_endangered_life: no, earlier_order: no, offence_for_gain: yes}
  expect:
    dk-2024-1077: [no maximum_prison_term, no notice offender_liable, no notice company_liable,
      notice greenland_measures under sec-4-1, notice greenland_aggravated under sec-4-2,
      notice greenland_bodies_liable under sec-4-4, duty refer_to_denmark under sec-4-5,
      duty weigh_gain under sec-4-3]
- name: In Gibraltar owner and master answer for a stability breach
  ship: {contravention: stability_or_certificate, reasonable_steps_taken: no}
  expect:
    gi-2006-022: [maximum_fine_level 5 under reg-9-1, maximum_prison_term 2 years under reg-9-1,
      notice owner_and_master_liable, no notice operator_liable, check defence not_met under reg-9-3]
- name: In Gibraltar the operator answers for a missed notice, unless it took every care
  ship: {contravention: notice, reasonable_steps_taken: yes}
  expect:
    gi-2006-022: [maximum_fine_level 4 under reg-9-2, maximum_prison_term 2 years under reg-9-2,
      notice operator_liable, no notice owner_and_master_liable, check defence met under reg-9-3]
- name: In Denmark a gain weighs on the fine under section 3 alone
  ship: {flag: DK, offence_in_greenland: no, offence_for_gain: yes}
  expect:
    dk-2024-1077: [duty weigh_gain under sec-3-3, duty weigh_gain not under sec-4-3]
- name: In Greenland a gain weighs on the fine under section 4 alone
  ship: {flag: DK, offence_in_greenland: yes, offence_for_gain: yes}
  expect:
    dk-2024-1077: [duty weigh_gain under sec-4-3, duty weigh_gain not under sec-3-3]
- name: Under the Stockholm Agreement the governments at both ends agree the height for an additional ship
  topic: member-states
  expect:
    stockholm-1996: [duty agree_seasonal_height under annex-1-2]
