# Defined terms that can be tested against facts. Model-labelled from the texts.
base:
  on: 2026-12-20
  topic: definitions
  ship: {flag: GI, route: DK-DE, passengers: 500, persons: 600, keel_laid: 2005, entered_eu_service: 2005-05-01,
    wave_heights: 3}
cases:
- name: In version 2005 29.9 of 3000 tonnes is not a similar stage
  on: 2015-06-01
  ship: {construction_identifiable: yes, structural_mass: 3000, assembled_mass: 29.9}
  expect:
    eu-2003-25: [similar_stage_mass 30 tonnes, check similar_stage not_met under art-2-b]
- name: In version 2005 30 of 3000 tonnes is a similar stage
  on: 2015-06-01
  ship: {construction_identifiable: yes, structural_mass: 3000, assembled_mass: 30}
  expect:
    eu-2003-25: [similar_stage_mass 30 tonnes, check similar_stage met under art-2-b]
- name: In version 2005 30.1 of 3000 tonnes is a similar stage
  on: 2015-06-01
  ship: {construction_identifiable: yes, structural_mass: 3000, assembled_mass: 30.1}
  expect:
    eu-2003-25: [similar_stage_mass 30 tonnes, check similar_stage met under art-2-b]
- name: In version 2005 49.9 of 8000 tonnes is not a similar stage
  on: 2015-06-01
  ship: {construction_identifiable: yes, structural_mass: 8000, assembled_mass: 49.9}
  expect:
    eu-2003-25: [similar_stage_mass 50 tonnes, check similar_stage not_met under art-2-b]
- name: In version 2005 50 of 8000 tonnes is a similar stage
  on: 2015-06-01
  ship: {construction_identifiable: yes, structural_mass: 8000, assembled_mass: 50}
  expect:
    eu-2003-25: [similar_stage_mass 50 tonnes, check similar_stage met under art-2-b]
- name: In version 2005 50.1 of 8000 tonnes is a similar stage
  on: 2015-06-01
  ship: {construction_identifiable: yes, structural_mass: 8000, assembled_mass: 50.1}
  expect:
    eu-2003-25: [similar_stage_mass 50 tonnes, check similar_stage met under art-2-b]
- name: In version 2005 steel for no particular ship is not a similar stage
  on: 2015-06-01
  ship: {construction_identifiable: no, structural_mass: 3000, assembled_mass: 100}
  expect:
    eu-2003-25: [check similar_stage not_met under art-2-b]
- name: In version 2005 a timetable makes a regular service
  on: 2015-06-01
  ship: {published_timetable: yes, systematic_crossings: no}
  expect:
    eu-2003-25: [check service_is_regular met under art-2-f]
- name: In version 2005 a recognisable series makes a regular service
  on: 2015-06-01
  ship: {published_timetable: no, systematic_crossings: yes}
  expect:
    eu-2003-25: [check service_is_regular met under art-2-f]
- name: In version 2005 stray crossings make no regular service
  on: 2015-06-01
  ship: {published_timetable: no, systematic_crossings: no}
  expect:
    eu-2003-25: [check service_is_regular not_met under art-2-f]
- name: In version 2023 and in Gibraltar 29.9 of 3000 tonnes is not a similar stage
  on: 2026-12-20
  ship: {construction_identifiable: yes, structural_mass: 3000, assembled_mass: 29.9}
  expect:
    eu-2003-25: [similar_stage_mass 30 tonnes, check similar_stage not_met under art-2-b]
    gi-2006-022: [similar_stage_mass 30 tonnes, check similar_stage not_met under reg-2-similar-stage]
- name: In version 2023 and in Gibraltar 30 of 3000 tonnes is a similar stage
  on: 2026-12-20
  ship: {construction_identifiable: yes, structural_mass: 3000, assembled_mass: 30}
  expect:
    eu-2003-25: [similar_stage_mass 30 tonnes, check similar_stage met under art-2-b]
    gi-2006-022: [similar_stage_mass 30 tonnes, check similar_stage met under reg-2-similar-stage]
- name: In version 2023 and in Gibraltar 30.1 of 3000 tonnes is a similar stage
  on: 2026-12-20
  ship: {construction_identifiable: yes, structural_mass: 3000, assembled_mass: 30.1}
  expect:
    eu-2003-25: [similar_stage_mass 30 tonnes, check similar_stage met under art-2-b]
    gi-2006-022: [similar_stage_mass 30 tonnes, check similar_stage met under reg-2-similar-stage]
- name: In version 2023 and in Gibraltar 49.9 of 8000 tonnes is not a similar stage
  on: 2026-12-20
  ship: {construction_identifiable: yes, structural_mass: 8000, assembled_mass: 49.9}
  expect:
    eu-2003-25: [similar_stage_mass 50 tonnes, check similar_stage not_met under art-2-b]
    gi-2006-022: [similar_stage_mass 50 tonnes, check similar_stage not_met under reg-2-similar-stage]
- name: In version 2023 and in Gibraltar 50 of 8000 tonnes is a similar stage
  on: 2026-12-20
  ship: {construction_identifiable: yes, structural_mass: 8000, assembled_mass: 50}
  expect:
    eu-2003-25: [similar_stage_mass 50 tonnes, check similar_stage met under art-2-b]
    gi-2006-022: [similar_stage_mass 50 tonnes, check similar_stage met under reg-2-similar-stage]
- name: In version 2023 and in Gibraltar 50.1 of 8000 tonnes is a similar stage
  on: 2026-12-20
  ship: {construction_identifiable: yes, structural_mass: 8000, assembled_mass: 50.1}
  expect:
    eu-2003-25: [similar_stage_mass 50 tonnes, check similar_stage met under art-2-b]
    gi-2006-022: [similar_stage_mass 50 tonnes, check similar_stage met under reg-2-similar-stage]
- name: In version 2023 and in Gibraltar steel for no particular ship is not a similar stage
  on: 2026-12-20
  ship: {construction_identifiable: no, structural_mass: 3000, assembled_mass: 100}
  expect:
    eu-2003-25: [check similar_stage not_met under art-2-b]
    gi-2006-022: [check similar_stage not_met under reg-2-similar-stage]
- name: In version 2023 and in Gibraltar a timetable makes a regular service
  on: 2026-12-20
  ship: {published_timetable: yes, systematic_crossings: no}
  expect:
    eu-2003-25: [check service_is_regular met under art-2-f]
    gi-2006-022: [check service_is_regular met under reg-2-regular-service]
- name: In version 2023 and in Gibraltar a recognisable series makes a regular service
  on: 2026-12-20
  ship: {published_timetable: no, systematic_crossings: yes}
  expect:
    eu-2003-25: [check service_is_regular met under art-2-f]
    gi-2006-022: [check service_is_regular met under reg-2-regular-service]
- name: In version 2023 and in Gibraltar stray crossings make no regular service
  on: 2026-12-20
  ship: {published_timetable: no, systematic_crossings: no}
  expect:
    eu-2003-25: [check service_is_regular not_met under art-2-f]
    gi-2006-022: [check service_is_regular not_met under reg-2-regular-service]
- name: A child of 11 months is no passenger
  ship: {person_works_on_board: no, person_age: 11 months}
  expect:
    eu-2003-25: [check counts_as_passenger not_met under art-2-d]
    gi-2006-022: [check counts_as_passenger not_met under reg-2-passenger]
- name: A child of 12 months is a passenger
  ship: {person_works_on_board: no, person_age: 12 months}
  expect:
    eu-2003-25: [check counts_as_passenger met under art-2-d]
    gi-2006-022: [check counts_as_passenger met under reg-2-passenger]
- name: A child of 13 months is a passenger
  ship: {person_works_on_board: no, person_age: 13 months}
  expect:
    eu-2003-25: [check counts_as_passenger met under art-2-d]
    gi-2006-022: [check counts_as_passenger met under reg-2-passenger]
- name: Someone who works on board is no passenger
  ship: {person_works_on_board: yes, person_age: 40}
  expect:
    eu-2003-25: [check counts_as_passenger not_met under art-2-d]
    gi-2006-022: [check counts_as_passenger not_met under reg-2-passenger]
- name: A craft of 1 m3 making 3.69 m/s is not high-speed
  ship: {displacement_volume: 1, maximum_speed: 3.69}
  expect:
    gi-2006-022: [high_speed_threshold 3.7 m/s, check counts_as_high_speed not_met under reg-2-high-speed-craft]
- name: A craft of 1 m3 making 3.7 m/s is high-speed
  ship: {displacement_volume: 1, maximum_speed: 3.7}
  expect:
    gi-2006-022: [high_speed_threshold 3.7 m/s, check counts_as_high_speed met under reg-2-high-speed-craft]
- name: A craft of 1 m3 making 3.71 m/s is high-speed
  ship: {displacement_volume: 1, maximum_speed: 3.71}
  expect:
    gi-2006-022: [high_speed_threshold 3.7 m/s, check counts_as_high_speed met under reg-2-high-speed-craft]
- name: A craft of 1000 m3 making 11.7 m/s is not high-speed
  ship: {displacement_volume: 1000, maximum_speed: 11.7}
  expect:
    gi-2006-022: [high_speed_threshold 11.7031218 m/s,
      check counts_as_high_speed not_met under reg-2-high-speed-craft]
- name: A craft of 1000 m3 making 11.71 m/s is high-speed
  ship: {displacement_volume: 1000, maximum_speed: 11.71}
  expect:
    gi-2006-022: [high_speed_threshold 11.7031218 m/s, check counts_as_high_speed met under reg-2-high-speed-craft]
- name: A ground-effect craft is not high-speed at any speed
  ship: {displacement_volume: 100, maximum_speed: 50, ground_effect_craft: yes}
  expect:
    gi-2006-022: [check counts_as_high_speed not_met under reg-2-high-speed-craft]
