# The earlier model test, in the Stockholm Agreement and the Directive's version 2003. Model-labelled from the texts.
base:
  on: 2005-06-01
  topic: model-test
  ship: {flag: GI, route: DK-DE, passengers: 500, persons: 600, keel_laid: 2005, entered_eu_service: 2005-05-01,
    wave_heights: 4}
cases:
- name: The programme has two spectra of five runs
  ship: {ship_length: 180, roll_period: 9.1}
  expect:
    eu-2003-25: [model_length_minimum 3 m under appendix-2.2.1, model_scale 60,
      test_wave_height 4 m under appendix-3.1, peak_period 8 s under appendix-3.1.1, peak_enhancement 3.3,
      second_peak_period 9.1 s under appendix-3.1.2, second_peak_enhancement 1, runs_minimum 5 under appendix-3.3,
      run_duration_minimum 30 minutes, no basin_depth_minimum]
    stockholm-1996: [model_length_minimum 3 m under appendix-2.2.1, model_scale 60,
      test_wave_height 4 m under appendix-3.1, peak_period 8 s under appendix-3.1.1, peak_enhancement 3.3,
      second_peak_period 9.1 s under appendix-3.1.2, second_peak_enhancement 1, runs_minimum 5 under appendix-3.3,
      run_duration_minimum 30 minutes, no basin_depth_minimum]
- name: The model and its damage are built as prescribed
  expect:
    eu-2003-25: [duty build_thin_hull under appendix-2.2.2, duty model_motion under appendix-2.2.3,
      duty model_main_features under appendix-2.2.4, duty damage_side_profile under appendix-2.2.5.1,
      duty damage_plan_profile under appendix-2.2.5.2, duty heel_upright_model under appendix-3.2,
      duty test_worst_damage under appendix-3.5.1]
    stockholm-1996: [duty build_thin_hull under appendix-2.2.2, duty model_motion under appendix-2.2.3,
      duty model_main_features under appendix-2.2.4, duty damage_side_profile under appendix-2.2.5.1,
      duty damage_plan_profile under appendix-2.2.5.2, duty heel_upright_model under appendix-3.2,
      duty test_worst_damage under appendix-3.5.1]
- name: Only the Agreement sends the test to the IMO
  expect:
    eu-2003-25: [provision art-7-1, no duty send_test_to_imo, no notice earlier_test_stands]
    stockholm-1996: [duty send_test_to_imo under appendix-5.2]
- name: In waves of 2.25 m a roll period of 8.99 s is not capped
  ship: {wave_heights: 2.25, roll_period: 8.99}
  expect:
    eu-2003-25: [peak_period 6 s, second_peak_period 8.99 s under appendix-3.1.2]
    stockholm-1996: [peak_period 6 s, second_peak_period 8.99 s under appendix-3.1.2]
- name: In waves of 2.25 m a roll period of 9 s is not capped
  ship: {wave_heights: 2.25, roll_period: 9}
  expect:
    eu-2003-25: [peak_period 6 s, second_peak_period 9 s under appendix-3.1.2]
    stockholm-1996: [peak_period 6 s, second_peak_period 9 s under appendix-3.1.2]
- name: In waves of 2.25 m a roll period of 9.01 s is capped
  ship: {wave_heights: 2.25, roll_period: 9.01}
  expect:
    eu-2003-25: [peak_period 6 s, second_peak_period 9 s under appendix-3.1.2]
    stockholm-1996: [peak_period 6 s, second_peak_period 9 s under appendix-3.1.2]
- name: Damage at -10.1 % from midship needs a midship test
  ship: {damage_position: -10.1, ro_ro_spaces_damaged: yes, midship_test_done: no}
  expect:
    eu-2003-25: [midship_test_required yes under appendix-2.1, check midship_test not_met under appendix-3.5.2]
    stockholm-1996: [midship_test_required yes under appendix-2.1, check midship_test not_met under appendix-3.5.2]
- name: Damage at -10 % from midship needs no midship test
  ship: {damage_position: -10, ro_ro_spaces_damaged: yes, midship_test_done: no}
  expect:
    eu-2003-25: [midship_test_required no under appendix-2.1, no check midship_test]
    stockholm-1996: [midship_test_required no under appendix-2.1, no check midship_test]
- name: Damage at 9.9 % from midship needs no midship test
  ship: {damage_position: 9.9, ro_ro_spaces_damaged: yes, midship_test_done: yes}
  expect:
    eu-2003-25: [midship_test_required no under appendix-2.1, no check midship_test]
    stockholm-1996: [midship_test_required no under appendix-2.1, no check midship_test]
- name: Damage at 10 % from midship needs no midship test
  ship: {damage_position: 10, ro_ro_spaces_damaged: yes, midship_test_done: yes}
  expect:
    eu-2003-25: [midship_test_required no under appendix-2.1, no check midship_test]
    stockholm-1996: [midship_test_required no under appendix-2.1, no check midship_test]
- name: Damage at 10.1 % from midship needs a midship test
  ship: {damage_position: 10.1, ro_ro_spaces_damaged: yes, midship_test_done: yes}
  expect:
    eu-2003-25: [midship_test_required yes under appendix-2.1, check midship_test met under appendix-3.5.2]
    stockholm-1996: [midship_test_required yes under appendix-2.1, check midship_test met under appendix-3.5.2]
- name: Undamaged vehicle spaces need no midship test
  ship: {damage_position: 20, ro_ro_spaces_damaged: no}
  expect:
    eu-2003-25: [midship_test_required no under appendix-2.1]
    stockholm-1996: [midship_test_required no under appendix-2.1]
- name: A model of 2.99 m fails
  ship: {model_length: 2.99}
  expect:
    eu-2003-25: [check model_size not_met under appendix-2.2.1]
    stockholm-1996: [check model_size not_met under appendix-2.2.1]
- name: A model of 3 m passes
  ship: {model_length: 3}
  expect:
    eu-2003-25: [check model_size met under appendix-2.2.1]
    stockholm-1996: [check model_size met under appendix-2.2.1]
- name: A model of 3.01 m passes
  ship: {model_length: 3.01}
  expect:
    eu-2003-25: [check model_size met under appendix-2.2.1]
    stockholm-1996: [check model_size met under appendix-2.2.1]
- name: A spectrum count of 1 fails
  ship: {spectra_tested: 1}
  expect:
    eu-2003-25: [check both_spectra not_met under appendix-3.1]
    stockholm-1996: [check both_spectra not_met under appendix-3.1]
- name: A spectrum count of 2 passes
  ship: {spectra_tested: 2}
  expect:
    eu-2003-25: [check both_spectra met under appendix-3.1]
    stockholm-1996: [check both_spectra met under appendix-3.1]
- name: A spectrum count of 3 passes
  ship: {spectra_tested: 3}
  expect:
    eu-2003-25: [check both_spectra met under appendix-3.1]
    stockholm-1996: [check both_spectra met under appendix-3.1]
- name: A series of 4 runs fails
  ship: {test_runs: 4}
  expect:
    eu-2003-25: [check number_of_runs not_met under appendix-3.3]
    stockholm-1996: [check number_of_runs not_met under appendix-3.3]
- name: A series of 5 runs passes
  ship: {test_runs: 5}
  expect:
    eu-2003-25: [check number_of_runs met under appendix-3.3]
    stockholm-1996: [check number_of_runs met under appendix-3.3]
- name: A series of 6 runs passes
  ship: {test_runs: 6}
  expect:
    eu-2003-25: [check number_of_runs met under appendix-3.3]
    stockholm-1996: [check number_of_runs met under appendix-3.3]
- name: A run of 29.9 minutes fails
  ship: {run_duration: 29.9}
  expect:
    eu-2003-25: [check length_of_runs not_met under appendix-3.3]
    stockholm-1996: [check length_of_runs not_met under appendix-3.3]
- name: A run of 30 minutes passes
  ship: {run_duration: 30}
  expect:
    eu-2003-25: [check length_of_runs met under appendix-3.3]
    stockholm-1996: [check length_of_runs met under appendix-3.3]
- name: A run of 30.1 minutes passes
  ship: {run_duration: 30.1}
  expect:
    eu-2003-25: [check length_of_runs met under appendix-3.3]
    stockholm-1996: [check length_of_runs met under appendix-3.3]
- name: Frequent rolling up to 30.1 degrees fails
  ship: {greatest_roll: 30.1, stationary_state: yes, steady_heel: 5, heavy_roll_share: 25}
  expect:
    eu-2003-25: [check survival not_met under appendix-4]
    stockholm-1996: [check survival not_met under appendix-4.1]
- name: Heavy rolling in 19.9 % of the cycles passes
  ship: {heavy_roll_share: 19.9, stationary_state: yes, steady_heel: 5, greatest_roll: 35}
  expect:
    eu-2003-25: [check survival met under appendix-4]
    stockholm-1996: [check survival met under appendix-4.1]
- name: Heavy rolling in 20 % of the cycles passes
  ship: {heavy_roll_share: 20, stationary_state: yes, steady_heel: 5, greatest_roll: 35}
  expect:
    eu-2003-25: [check survival met under appendix-4]
    stockholm-1996: [check survival met under appendix-4.1]
- name: Heavy rolling in 20.1 % of the cycles fails
  ship: {heavy_roll_share: 20.1, stationary_state: yes, steady_heel: 5, greatest_roll: 35}
  expect:
    eu-2003-25: [check survival not_met under appendix-4]
    stockholm-1996: [check survival not_met under appendix-4.1]
- name: Rolling no further than 29.9 degrees passes
  ship: {greatest_roll: 29.9, stationary_state: yes, steady_heel: 5}
  expect:
    eu-2003-25: [check survival met under appendix-4]
    stockholm-1996: [check survival met under appendix-4.1]
- name: Rolling no further than 30 degrees passes
  ship: {greatest_roll: 30, stationary_state: yes, steady_heel: 5}
  expect:
    eu-2003-25: [check survival met under appendix-4]
    stockholm-1996: [check survival met under appendix-4.1]
- name: A brief steady heel of 19.9 degrees passes
  ship: {steady_heel: 19.9, stationary_state: yes, greatest_roll: 25, steady_heel_duration: 1}
  expect:
    eu-2003-25: [check survival met under appendix-4]
    stockholm-1996: [check survival met under appendix-4.1]
- name: A brief steady heel of 20 degrees passes
  ship: {steady_heel: 20, stationary_state: yes, greatest_roll: 25, steady_heel_duration: 1}
  expect:
    eu-2003-25: [check survival met under appendix-4]
    stockholm-1996: [check survival met under appendix-4.1]
- name: A brief steady heel of 20.1 degrees fails
  ship: {steady_heel: 20.1, stationary_state: yes, greatest_roll: 25, steady_heel_duration: 1}
  expect:
    eu-2003-25: [check survival not_met under appendix-4]
    stockholm-1996: [check survival not_met under appendix-4.1]
- name: A run that never settles fails
  ship: {stationary_state: no, greatest_roll: 10, steady_heel: 5}
  expect:
    eu-2003-25: [check survival not_met under appendix-4]
    stockholm-1996: [check survival not_met under appendix-4.1]
- name: A test run by the book passes
  ship: {free_drift_in_beam_seas: yes, different_wave_trains: yes, programme_approved: yes, test_documented: yes,
    ended_heeled_towards_damage: yes}
  expect:
    eu-2003-25: [check free_drift met under appendix-3.2, check wave_trains met under appendix-3.3,
      check programme_approval met under appendix-5.1, check documentation met under appendix-5.2,
      no duty repeat_runs]
    stockholm-1996: [check free_drift met under appendix-3.2, check wave_trains met under appendix-3.3,
      check programme_approval met under appendix-5.1, check documentation met under appendix-5.2,
      no duty repeat_runs]
- name: The guidance of 2003 accepts a witnessed test
  ship: {test_witnessed: yes}
  expect:
    eu-2003-25: [check witnessing met under annex-2-2-5]
- name: A test that skips the formalities fails each of them
  ship: {free_drift_in_beam_seas: no, different_wave_trains: no, programme_approved: no, test_documented: no,
    ended_heeled_towards_damage: no}
  expect:
    eu-2003-25: [check free_drift not_met under appendix-3.2, check wave_trains not_met under appendix-3.3,
      check programme_approval not_met under appendix-5.1, check documentation not_met under appendix-5.2,
      duty repeat_runs under appendix-3.4]
    stockholm-1996: [check free_drift not_met under appendix-3.2, check wave_trains not_met under appendix-3.3,
      check programme_approval not_met under appendix-5.1, check documentation not_met under appendix-5.2,
      duty repeat_runs under appendix-3.4]
- name: The guidance of 2003 rejects an unwitnessed test
  ship: {test_witnessed: no}
  expect:
    eu-2003-25: [check witnessing not_met under annex-2-2-5]
- name: For a ship of 119 m the guidance of 2003 recommends a model of 3 m
  ship: {ship_length: 119}
  expect:
    eu-2003-25: [recommended_model_length 3 m under annex-2-2-2.2.1]
- name: For a ship of 120 m the guidance of 2003 recommends a model of 3 m
  ship: {ship_length: 120}
  expect:
    eu-2003-25: [recommended_model_length 3 m under annex-2-2-2.2.1]
- name: For a ship of 121 m the guidance of 2003 recommends a model of 3.025 m
  ship: {ship_length: 121}
  expect:
    eu-2003-25: [recommended_model_length 3.025 m under annex-2-2-2.2.1]
- name: The guidance of 2003 gives a range of Tz for each spectrum
  ship: {roll_period: 9.1}
  expect:
    eu-2003-25: [zero_crossing_period_low 6.25 s under annex-2-2-3.1.1, zero_crossing_period_high 6.6666667 s,
      second_zero_crossing_period_low 6.5 s under annex-2-2-3.1.2, second_zero_crossing_period_high 7 s]
- name: In a breadth of 25 m a roll radius of 5 m passes
  ship: {roll_gyration_radius: 5, ship_breadth: 25}
  expect:
    eu-2003-25: [check roll_gyration met under annex-2-2-2.2.3]
- name: In a breadth of 25 m a roll radius of 9.99 m passes
  ship: {roll_gyration_radius: 9.99, ship_breadth: 25}
  expect:
    eu-2003-25: [check roll_gyration met under annex-2-2-2.2.3]
- name: In a breadth of 25 m a roll radius of 10 m passes
  ship: {roll_gyration_radius: 10, ship_breadth: 25}
  expect:
    eu-2003-25: [check roll_gyration met under annex-2-2-2.2.3]
- name: In a breadth of 25 m a roll radius of 10.01 m fails
  ship: {roll_gyration_radius: 10.01, ship_breadth: 25}
  expect:
    eu-2003-25: [check roll_gyration not_met under annex-2-2-2.2.3]
- name: In a length of 160 m a pitch radius of 39.99 m passes
  ship: {pitch_gyration_radius: 39.99, ship_length: 160}
  expect:
    eu-2003-25: [check pitch_gyration met under annex-2-2-2.2.3]
- name: In a length of 160 m a pitch radius of 40 m passes
  ship: {pitch_gyration_radius: 40, ship_length: 160}
  expect:
    eu-2003-25: [check pitch_gyration met under annex-2-2-2.2.3]
- name: In a length of 160 m a pitch radius of 40.01 m fails
  ship: {pitch_gyration_radius: 40.01, ship_length: 160}
  expect:
    eu-2003-25: [check pitch_gyration not_met under annex-2-2-2.2.3]
- name: In version 2003 a model of three superstructure heights is high enough
  ship: {model_superstructure_heights: 3}
  expect:
    eu-2003-25: [check model_height met under annex-2-2-2.2.2-b, no notice standard_has_no_model_test]
- name: In version 2003 a model of 2.9 superstructure heights is too low
  ship: {model_superstructure_heights: 2.9}
  expect:
    eu-2003-25: [check model_height not_met under annex-2-2-2.2.2-b]
