# Discretions, bulkheads and freeing ports in Annex I, Annex 2 and Schedule 1. Model-labelled from the texts.
base:
  on: 2026-12-20
  topic: water-on-deck
  ship: {flag: GI, route: DK-DE, passengers: 500, persons: 600, keel_laid: 2005, entered_eu_service: 2005-05-01,
    wave_heights: 3, compartment_length: 40, freeing_port_area: 12, freeing_ports_evenly_spread: yes,
    worst_residual_freeboard: 1.0, freeing_port_top: 0.6, freeing_port_sill: 2 cm, freeing_port_flaps: yes}
cases:
- name: Some rules hold for every ship
  expect:
    eu-2003-25: [duty accept_model_test under annex-1-1.4, duty keep_master_information under annex-1-1.6,
      duty flood_both_sides under annex-1-2.6]
    stockholm-1996: [duty accept_model_test under annex-2-1.4, duty keep_master_information under annex-2-1.6,
      duty flood_both_sides under annex-2-2.6]
    gi-2006-022: [duty accept_model_test under sch-1-5, duty keep_master_information under sch-1-6,
      duty flood_both_sides under sch-1-8]
- name: Drainage, a model test and a special deck each have their rule
  ship: {high_efficiency_drainage: yes, model_test_accepted: yes, special_bulkhead_arrangement: yes}
  expect:
    eu-2003-25: [duty reduce_for_drainage under annex-1-1.2, duty enter_model_test_on_certificate under annex-1-1.5,
      duty accept_other_bulkhead_height under annex-1-2.4]
    stockholm-1996: [duty reduce_for_drainage under annex-2-1.2,
      duty enter_model_test_on_certificate under annex-2-1.5, duty accept_other_bulkhead_height under annex-2-2.4]
    gi-2006-022: [duty reduce_for_drainage under sch-1-3, duty enter_model_test_on_certificate under sch-1-5,
      duty accept_other_bulkhead_height under sch-1-7-d]
- name: An ordinary ship has none of those three
  ship: {high_efficiency_drainage: no, model_test_accepted: no, special_bulkhead_arrangement: no}
  expect:
    eu-2003-25: [provision art-6-6, no duty reduce_for_drainage, no duty enter_model_test_on_certificate,
      no duty accept_other_bulkhead_height]
    stockholm-1996: [provision art-5, no duty reduce_for_drainage, no duty enter_model_test_on_certificate,
      no duty accept_other_bulkhead_height]
    gi-2006-022: [provision reg-6-1, no duty reduce_for_drainage, no duty enter_model_test_on_certificate,
      no duty accept_other_bulkhead_height]
- name: Waves of 3.99 m allow a reduction for the area
  ship: {wave_heights: 3.99}
  expect:
    eu-2003-25: [duty reduce_for_area under annex-1-1.3, duty verify_area_wave_height under annex-1-1.3.4,
      duty enter_area_on_certificate under annex-1-1.3.5]
    stockholm-1996: [duty reduce_for_area under annex-2-1.3, duty verify_area_wave_height under annex-2-1.3.4,
      duty enter_area_on_certificate under annex-2-1.3.5]
    gi-2006-022: [duty reduce_for_area under sch-1-4, duty verify_area_wave_height under sch-1-4-i,
      duty enter_area_on_certificate under sch-1-4-ii]
- name: Waves of 4 m allow no reduction for the area
  ship: {wave_heights: 4}
  expect:
    eu-2003-25: [provision art-6-6, no duty reduce_for_area, no duty verify_area_wave_height,
      no duty enter_area_on_certificate]
    stockholm-1996: [provision art-5, no duty reduce_for_area, no duty verify_area_wave_height,
      no duty enter_area_on_certificate]
    gi-2006-022: [provision reg-6-1, no duty reduce_for_area, no duty verify_area_wave_height,
      no duty enter_area_on_certificate]
- name: Waves of 4.01 m allow no reduction for the area
  ship: {wave_heights: 4.01}
  expect:
    eu-2003-25: [provision art-6-6, no duty reduce_for_area, no duty verify_area_wave_height,
      no duty enter_area_on_certificate]
    stockholm-1996: [provision art-5, no duty reduce_for_area, no duty verify_area_wave_height,
      no duty enter_area_on_certificate]
    gi-2006-022: [provision reg-6-1, no duty reduce_for_area, no duty verify_area_wave_height,
      no duty enter_area_on_certificate]
- name: In a breadth of 25 m a bulkhead 4.99 m in is not intact
  ship: {ship_breadth: 25, bulkhead_distance: 4.99}
  expect:
    eu-2003-25: [intact_bulkhead_distance 5 m, check bulkhead_intact not_met under annex-1-2.1]
    stockholm-1996: [intact_bulkhead_distance 5 m, check bulkhead_intact not_met under annex-2-2.1]
    gi-2006-022: [intact_bulkhead_distance 5 m, check bulkhead_intact not_met under sch-1-7-a]
- name: In a breadth of 25 m a bulkhead 5 m in is not intact
  ship: {ship_breadth: 25, bulkhead_distance: 5}
  expect:
    eu-2003-25: [intact_bulkhead_distance 5 m, check bulkhead_intact not_met under annex-1-2.1]
    stockholm-1996: [intact_bulkhead_distance 5 m, check bulkhead_intact not_met under annex-2-2.1]
    gi-2006-022: [intact_bulkhead_distance 5 m, check bulkhead_intact not_met under sch-1-7-a]
- name: In a breadth of 25 m a bulkhead 5.01 m in is intact
  ship: {ship_breadth: 25, bulkhead_distance: 5.01}
  expect:
    eu-2003-25: [intact_bulkhead_distance 5 m, check bulkhead_intact met under annex-1-2.1]
    stockholm-1996: [intact_bulkhead_distance 5 m, check bulkhead_intact met under annex-2-2.1]
    gi-2006-022: [intact_bulkhead_distance 5 m, check bulkhead_intact met under sch-1-7-a]
- name: Freeing ports exactly at every limit earn the exemption
  expect:
    eu-2003-25: [check freeing_port_exemption met under annex-1-2.5, freeing_port_area_minimum 12 m2,
      check freeing_port_size met, check freeing_port_freeboard met, check freeing_port_position met,
      check freeing_port_closure met under annex-1-2.5.4]
    stockholm-1996: [check freeing_port_exemption met under annex-2-2.5, freeing_port_area_minimum 12 m2,
      check freeing_port_size met, check freeing_port_freeboard met, check freeing_port_position met,
      check freeing_port_closure met under annex-2-2.5.4]
    gi-2006-022: [check freeing_port_exemption met under sch-1-7-e, freeing_port_area_minimum 12 m2,
      check freeing_port_size met, check freeing_port_freeboard met, check freeing_port_position met,
      check freeing_port_closure met under sch-1-7-e-iv]
- name: A port area of 12.01 m2 keeps the exemption
  ship: {freeing_port_area: 12.01}
  expect:
    eu-2003-25: [check freeing_port_exemption met, check freeing_port_size met under annex-1-2.5.1]
    stockholm-1996: [check freeing_port_exemption met, check freeing_port_size met under annex-2-2.5.1]
    gi-2006-022: [check freeing_port_exemption met, check freeing_port_size met under sch-1-7-e-i]
- name: A port area of 11.99 m2 loses the exemption
  ship: {freeing_port_area: 11.99}
  expect:
    eu-2003-25: [check freeing_port_exemption not_met, check freeing_port_size not_met under annex-1-2.5.1]
    stockholm-1996: [check freeing_port_exemption not_met, check freeing_port_size not_met under annex-2-2.5.1]
    gi-2006-022: [check freeing_port_exemption not_met, check freeing_port_size not_met under sch-1-7-e-i]
- name: A worst freeboard of 1.01 m keeps the exemption
  ship: {worst_residual_freeboard: 1.01}
  expect:
    eu-2003-25: [check freeing_port_exemption met, check freeing_port_freeboard met under annex-1-2.5.2]
    stockholm-1996: [check freeing_port_exemption met, check freeing_port_freeboard met under annex-2-2.5.2]
    gi-2006-022: [check freeing_port_exemption met, check freeing_port_freeboard met under sch-1-7-e-ii]
- name: A worst freeboard of 0.99 m loses the exemption
  ship: {worst_residual_freeboard: 0.99}
  expect:
    eu-2003-25: [check freeing_port_exemption not_met, check freeing_port_freeboard not_met under annex-1-2.5.2]
    stockholm-1996: [check freeing_port_exemption not_met, check freeing_port_freeboard not_met under annex-2-2.5.2]
    gi-2006-022: [check freeing_port_exemption not_met, check freeing_port_freeboard not_met under sch-1-7-e-ii]
- name: An upper edge at 0.59 m keeps the exemption
  ship: {freeing_port_top: 0.59}
  expect:
    eu-2003-25: [check freeing_port_exemption met, check freeing_port_position met under annex-1-2.5.3]
    stockholm-1996: [check freeing_port_exemption met, check freeing_port_position met under annex-2-2.5.3]
    gi-2006-022: [check freeing_port_exemption met, check freeing_port_position met under sch-1-7-e-iii]
- name: An upper edge at 0.61 m loses the exemption
  ship: {freeing_port_top: 0.61}
  expect:
    eu-2003-25: [check freeing_port_exemption not_met, check freeing_port_position not_met under annex-1-2.5.3]
    stockholm-1996: [check freeing_port_exemption not_met, check freeing_port_position not_met under annex-2-2.5.3]
    gi-2006-022: [check freeing_port_exemption not_met, check freeing_port_position not_met under sch-1-7-e-iii]
- name: A lower edge at 1.9 cm keeps the exemption
  ship: {freeing_port_sill: 1.9 cm}
  expect:
    eu-2003-25: [check freeing_port_exemption met, check freeing_port_position met under annex-1-2.5.3]
    stockholm-1996: [check freeing_port_exemption met, check freeing_port_position met under annex-2-2.5.3]
    gi-2006-022: [check freeing_port_exemption met, check freeing_port_position met under sch-1-7-e-iii]
- name: A lower edge at 2.1 cm loses the exemption
  ship: {freeing_port_sill: 2.1 cm}
  expect:
    eu-2003-25: [check freeing_port_exemption not_met, check freeing_port_position not_met under annex-1-2.5.3]
    stockholm-1996: [check freeing_port_exemption not_met, check freeing_port_position not_met under annex-2-2.5.3]
    gi-2006-022: [check freeing_port_exemption not_met, check freeing_port_position not_met under sch-1-7-e-iii]
- name: Ports without flaps lose the exemption
  ship: {freeing_port_flaps: no}
  expect:
    eu-2003-25: [check freeing_port_exemption not_met, check freeing_port_closure not_met under annex-1-2.5.4]
    stockholm-1996: [check freeing_port_exemption not_met, check freeing_port_closure not_met under annex-2-2.5.4]
    gi-2006-022: [check freeing_port_exemption not_met, check freeing_port_closure not_met under sch-1-7-e-iv]
- name: Unevenly spread ports lose the exemption
  ship: {freeing_ports_evenly_spread: no}
  expect:
    eu-2003-25: [check freeing_port_exemption not_met under annex-1-2.5]
    stockholm-1996: [check freeing_port_exemption not_met under annex-2-2.5]
    gi-2006-022: [check freeing_port_exemption not_met under sch-1-7-e]
- name: A sheltered ship of 2015 is not held to these rules
  on: 2015-06-01
  ship: {wave_heights: 1.5}
  expect:
    eu-2003-25: [provision art-6-2, notice standard_has_no_water_on_deck under annex-1-1]
- name: An Annex I ship of 2015 is held to these rules
  on: 2015-06-01
  expect:
    eu-2003-25: [provision art-7-1, no notice standard_has_no_water_on_deck, duty use_guidelines under art-6-3,
      check freeing_port_exemption met]
- name: A Section B ship is not held to these rules
  ship: {keel_laid: 2025, entered_eu_service: 2026-01-01, option: section_b}
  expect:
    eu-2003-25: [provision art-6-2, notice standard_has_no_water_on_deck under annex-1-1]
- name: A Section A ship is held to these rules
  ship: {keel_laid: 2025, entered_eu_service: 2026-01-01, option: section_a}
  expect:
    eu-2003-25: [provision art-6-2, no notice standard_has_no_water_on_deck, duty use_guidelines under art-6-3,
      check freeing_port_exemption met]
- name: In waves of 1.5 m Gibraltar does not use these rules
  ship: {wave_heights: 1.5}
  expect:
    gi-2006-022: [notice standard_has_no_water_on_deck under sch-1-1]
- name: In waves of 1.51 m Gibraltar uses these rules
  ship: {wave_heights: 1.51}
  expect:
    gi-2006-022: [provision reg-6-1, no notice standard_has_no_water_on_deck]
