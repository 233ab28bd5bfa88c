# The revised model test, in the Directive from 2005 and in Gibraltar's Schedule 1. Model-labelled from the texts.
base:
  on: 2015-06-01
  topic: model-test
  ship: {flag: GI, route: DK-DE, passengers: 500, persons: 600, keel_laid: 2005, entered_eu_service: 2005-05-01,
    wave_heights: 4}
cases:
- name: The programme has one spectrum of ten runs
  ship: {roll_period: 9}
  expect:
    eu-2003-25: [peak_enhancement 3.3 under appendix-4.1, runs_minimum 10 under appendix-4.3,
      run_duration_minimum 30 minutes, basin_depth_minimum 1 m under appendix-4.1.2, no second_peak_period]
    gi-2006-022: [peak_enhancement 3.3 under appendix-4.1, runs_minimum 10 under appendix-4.3,
      run_duration_minimum 30 minutes, basin_depth_minimum 1 m under appendix-4.1.2, no second_peak_period]
- name: Section A and the Danish order keep that programme
  on: 2026-12-20
  ship: {keel_laid: 2025, entered_eu_service: 2026-01-01, option: section_a, roll_period: 9}
  expect:
    eu-2003-25: [peak_enhancement 3.3 under appendix-4.1, runs_minimum 10 under appendix-4.3,
      run_duration_minimum 30 minutes, basin_depth_minimum 1 m under appendix-4.1.2, no second_peak_period]
    dk-2024-1077: [peak_enhancement 3.3 under appendix-4.1, runs_minimum 10 under appendix-4.3,
      run_duration_minimum 30 minutes, basin_depth_minimum 1 m under appendix-4.1.2, no second_peak_period]
- name: An older ship is tested by that programme after 2024 too
  on: 2026-12-20
  ship: {roll_period: 9}
  expect:
    eu-2003-25: [provision art-6-6, peak_enhancement 3.3 under appendix-4.1, runs_minimum 10 under appendix-4.3,
      run_duration_minimum 30 minutes, basin_depth_minimum 1 m under appendix-4.1.2, no second_peak_period]
- name: An earlier test need not be repeated
  expect:
    eu-2003-25: [notice earlier_test_stands under recital-2005-5]
- name: The model and the basin are set up as prescribed
  expect:
    eu-2003-25: [duty test_worst_damage under appendix-3.1, duty model_permeability under appendix-3.2.4,
      duty model_main_features under appendix-3.2.6, duty damage_plan_profile under appendix-3.2.7.2,
      duty flood_damaged_compartments under appendix-3.2.7.3, duty apply_heeling_moment under appendix-3.3,
      duty place_wave_probe under appendix-4.1.4, duty place_control_lines under appendix-4.2.1,
      duty match_carriage_speed under appendix-4.2.2, no check side_casing_damage]
    gi-2006-022: [duty test_worst_damage under appendix-3.1, duty model_permeability under appendix-3.2.4,
      duty model_main_features under appendix-3.2.6, duty damage_plan_profile under appendix-3.2.7.2,
      duty flood_damaged_compartments under appendix-3.2.7.3, duty apply_heeling_moment under appendix-3.3,
      duty place_wave_probe under appendix-4.1.4, duty place_control_lines under appendix-4.2.1,
      duty match_carriage_speed under appendix-4.2.2, no check side_casing_damage]
- name: An area of 2.25 m is tested in waves of 2.25 m
  ship: {wave_heights: 2.25}
  expect:
    eu-2003-25: [test_wave_height 2.25 m under appendix-4.1, peak_period 6 s, zero_crossing_period 4.6692607 s]
    gi-2006-022: [test_wave_height 2.25 m under appendix-4.1, peak_period 6 s, zero_crossing_period 4.6692607 s]
- name: An area of 3.99 m is tested in waves of 3.99 m
  ship: {wave_heights: 3.99}
  expect:
    eu-2003-25: [test_wave_height 3.99 m under appendix-4.1, peak_period 7.9899937 s, zero_crossing_period 6.217894 s]
    gi-2006-022: [test_wave_height 3.99 m under appendix-4.1, peak_period 7.9899937 s,
      zero_crossing_period 6.217894 s]
- name: An area of 4 m is tested in waves of 4 m
  ship: {wave_heights: 4}
  expect:
    eu-2003-25: [test_wave_height 4 m under appendix-4.1, peak_period 8 s, zero_crossing_period 6.2256809 s]
    gi-2006-022: [test_wave_height 4 m under appendix-4.1, peak_period 8 s, zero_crossing_period 6.2256809 s]
- name: An area of 4.01 m is tested in waves of 4 m
  ship: {wave_heights: 4.01}
  expect:
    eu-2003-25: [test_wave_height 4 m under appendix-4.1, peak_period 8 s, zero_crossing_period 6.2256809 s]
    gi-2006-022: [test_wave_height 4 m under appendix-4.1, peak_period 8 s, zero_crossing_period 6.2256809 s]
- name: A ship of 119 m needs a model of 3 m
  ship: {ship_length: 119}
  expect:
    eu-2003-25: [model_length_minimum 3 m under appendix-3.2.1, model_scale 39.6666667,
      basin_width_minimum 5 m under appendix-4.1.1]
    gi-2006-022: [model_length_minimum 3 m under appendix-3.2.1, model_scale 39.6666667,
      basin_width_minimum 5 m under appendix-4.1.1]
- name: A ship of 120 m needs a model of 3 m
  ship: {ship_length: 120}
  expect:
    eu-2003-25: [model_length_minimum 3 m under appendix-3.2.1, model_scale 40,
      basin_width_minimum 5 m under appendix-4.1.1]
    gi-2006-022: [model_length_minimum 3 m under appendix-3.2.1, model_scale 40,
      basin_width_minimum 5 m under appendix-4.1.1]
- name: A ship of 121 m needs a model of 3.025 m
  ship: {ship_length: 121}
  expect:
    eu-2003-25: [model_length_minimum 3.025 m under appendix-3.2.1, model_scale 40,
      basin_width_minimum 5.025 m under appendix-4.1.1]
    gi-2006-022: [model_length_minimum 3.025 m under appendix-3.2.1, model_scale 40,
      basin_width_minimum 5.025 m under appendix-4.1.1]
- name: A longer model needs a wider basin
  ship: {ship_length: 120, model_length: 5}
  expect:
    eu-2003-25: [basin_width_minimum 7 m under appendix-4.1.1]
    gi-2006-022: [basin_width_minimum 7 m under appendix-4.1.1]
- name: Damage at -10.1 % from midship needs a midship test
  ship: {damage_position: -10.1, ro_ro_spaces_damaged: no, midship_test_done: no}
  expect:
    eu-2003-25: [midship_test_required yes under appendix-3.1.2, check midship_test not_met]
    gi-2006-022: [midship_test_required yes under appendix-3.1.2, check midship_test not_met]
- name: Damage at -10 % from midship needs no midship test
  ship: {damage_position: -10, ro_ro_spaces_damaged: no, midship_test_done: no}
  expect:
    eu-2003-25: [midship_test_required no under appendix-3.1.2, no check midship_test]
    gi-2006-022: [midship_test_required no under appendix-3.1.2, no check midship_test]
- name: Damage at 9.9 % from midship needs no midship test
  ship: {damage_position: 9.9, ro_ro_spaces_damaged: no, midship_test_done: yes}
  expect:
    eu-2003-25: [midship_test_required no under appendix-3.1.2, no check midship_test]
    gi-2006-022: [midship_test_required no under appendix-3.1.2, no check midship_test]
- name: Damage at 10 % from midship needs no midship test
  ship: {damage_position: 10, ro_ro_spaces_damaged: no, midship_test_done: yes}
  expect:
    eu-2003-25: [midship_test_required no under appendix-3.1.2, no check midship_test]
    gi-2006-022: [midship_test_required no under appendix-3.1.2, no check midship_test]
- name: Damage at 10.1 % from midship needs a midship test
  ship: {damage_position: 10.1, ro_ro_spaces_damaged: no, midship_test_done: yes}
  expect:
    eu-2003-25: [midship_test_required yes under appendix-3.1.2, check midship_test met]
    gi-2006-022: [midship_test_required yes under appendix-3.1.2, check midship_test met]
- name: Damage at -35.1 % of the length fails
  ship: {damage_position: -35.1}
  expect:
    eu-2003-25: [check damage_location not_met under appendix-3.1.1]
    gi-2006-022: [check damage_location not_met under appendix-3.1.1]
- name: Damage at -35 % of the length passes
  ship: {damage_position: -35}
  expect:
    eu-2003-25: [check damage_location met under appendix-3.1.1]
    gi-2006-022: [check damage_location met under appendix-3.1.1]
- name: Damage at 34.9 % of the length passes
  ship: {damage_position: 34.9}
  expect:
    eu-2003-25: [check damage_location met under appendix-3.1.1]
    gi-2006-022: [check damage_location met under appendix-3.1.1]
- name: Damage at 35 % of the length passes
  ship: {damage_position: 35}
  expect:
    eu-2003-25: [check damage_location met under appendix-3.1.1]
    gi-2006-022: [check damage_location met under appendix-3.1.1]
- name: Damage at 35.1 % of the length fails
  ship: {damage_position: 35.1}
  expect:
    eu-2003-25: [check damage_location not_met under appendix-3.1.1]
    gi-2006-022: [check damage_location not_met under appendix-3.1.1]
- name: For a ship of 180 m a model of 4.49 m fails
  ship: {model_length: 4.49, ship_length: 180}
  expect:
    eu-2003-25: [check model_size not_met under appendix-3.2.1]
    gi-2006-022: [check model_size not_met under appendix-3.2.1]
- name: For a ship of 180 m a model of 4.5 m passes
  ship: {model_length: 4.5, ship_length: 180}
  expect:
    eu-2003-25: [check model_size met under appendix-3.2.1]
    gi-2006-022: [check model_size met under appendix-3.2.1]
- name: For a ship of 180 m a model of 4.51 m passes
  ship: {model_length: 4.51, ship_length: 180}
  expect:
    eu-2003-25: [check model_size met under appendix-3.2.1]
    gi-2006-022: [check model_size met under appendix-3.2.1]
- name: A model 2.9 superstructures high fails
  ship: {model_superstructure_heights: 2.9}
  expect:
    eu-2003-25: [check model_height not_met under appendix-3.2.1]
    gi-2006-022: [check model_height not_met under appendix-3.2.1]
- name: A model 3 superstructures high passes
  ship: {model_superstructure_heights: 3}
  expect:
    eu-2003-25: [check model_height met under appendix-3.2.1]
    gi-2006-022: [check model_height met under appendix-3.2.1]
- name: A model 3.1 superstructures high passes
  ship: {model_superstructure_heights: 3.1}
  expect:
    eu-2003-25: [check model_height met under appendix-3.2.1]
    gi-2006-022: [check model_height met under appendix-3.2.1]
- name: A hull 3.9 mm thick passes
  ship: {model_hull_thickness: 3.9}
  expect:
    eu-2003-25: [check hull_thickness met under appendix-3.2.2]
    gi-2006-022: [check hull_thickness met under appendix-3.2.2]
- name: A hull 4 mm thick passes
  ship: {model_hull_thickness: 4}
  expect:
    eu-2003-25: [check hull_thickness met under appendix-3.2.2]
    gi-2006-022: [check hull_thickness met under appendix-3.2.2]
- name: A hull 4.1 mm thick fails
  ship: {model_hull_thickness: 4.1}
  expect:
    eu-2003-25: [check hull_thickness not_met under appendix-3.2.2]
    gi-2006-022: [check hull_thickness not_met under appendix-3.2.2]
- name: A draught mark out by -0.1 mm fails
  ship: {draught_mark_deviation: -0.1}
  expect:
    eu-2003-25: [check draught_marks not_met under appendix-3.2.3]
    gi-2006-022: [check draught_marks not_met under appendix-3.2.3]
- name: A draught mark out by 0 mm passes
  ship: {draught_mark_deviation: 0}
  expect:
    eu-2003-25: [check draught_marks met under appendix-3.2.3]
    gi-2006-022: [check draught_marks met under appendix-3.2.3]
- name: A draught mark out by 0.1 mm passes
  ship: {draught_mark_deviation: 0.1}
  expect:
    eu-2003-25: [check draught_marks met under appendix-3.2.3]
    gi-2006-022: [check draught_marks met under appendix-3.2.3]
- name: A draught mark out by 1.9 mm passes
  ship: {draught_mark_deviation: 1.9}
  expect:
    eu-2003-25: [check draught_marks met under appendix-3.2.3]
    gi-2006-022: [check draught_marks met under appendix-3.2.3]
- name: A draught mark out by 2 mm passes
  ship: {draught_mark_deviation: 2}
  expect:
    eu-2003-25: [check draught_marks met under appendix-3.2.3]
    gi-2006-022: [check draught_marks met under appendix-3.2.3]
- name: A draught mark out by 2.1 mm fails
  ship: {draught_mark_deviation: 2.1}
  expect:
    eu-2003-25: [check draught_marks not_met under appendix-3.2.3]
    gi-2006-022: [check draught_marks not_met under appendix-3.2.3]
- name: In a breadth of 20 m a roll radius of 6.99 m fails
  ship: {roll_gyration_radius: 6.99, ship_breadth: 20}
  expect:
    eu-2003-25: [check roll_gyration not_met under appendix-3.2.5]
    gi-2006-022: [check roll_gyration not_met under appendix-3.2.5]
- name: In a breadth of 20 m a roll radius of 7 m passes
  ship: {roll_gyration_radius: 7, ship_breadth: 20}
  expect:
    eu-2003-25: [check roll_gyration met under appendix-3.2.5]
    gi-2006-022: [check roll_gyration met under appendix-3.2.5]
- name: In a breadth of 20 m a roll radius of 7.01 m passes
  ship: {roll_gyration_radius: 7.01, ship_breadth: 20}
  expect:
    eu-2003-25: [check roll_gyration met under appendix-3.2.5]
    gi-2006-022: [check roll_gyration met under appendix-3.2.5]
- name: In a breadth of 20 m a roll radius of 7.99 m passes
  ship: {roll_gyration_radius: 7.99, ship_breadth: 20}
  expect:
    eu-2003-25: [check roll_gyration met under appendix-3.2.5]
    gi-2006-022: [check roll_gyration met under appendix-3.2.5]
- name: In a breadth of 20 m a roll radius of 8 m passes
  ship: {roll_gyration_radius: 8, ship_breadth: 20}
  expect:
    eu-2003-25: [check roll_gyration met under appendix-3.2.5]
    gi-2006-022: [check roll_gyration met under appendix-3.2.5]
- name: In a breadth of 20 m a roll radius of 8.01 m fails
  ship: {roll_gyration_radius: 8.01, ship_breadth: 20}
  expect:
    eu-2003-25: [check roll_gyration not_met under appendix-3.2.5]
    gi-2006-022: [check roll_gyration not_met under appendix-3.2.5]
- name: In an overall length of 200 m a pitch radius of 39.99 m fails
  ship: {pitch_gyration_radius: 39.99, ship_length_overall: 200, ship_length: 180}
  expect:
    eu-2003-25: [check pitch_gyration not_met under appendix-3.2.5]
    gi-2006-022: [check pitch_gyration not_met under appendix-3.2.5]
- name: In an overall length of 200 m a pitch radius of 40 m passes
  ship: {pitch_gyration_radius: 40, ship_length_overall: 200, ship_length: 180}
  expect:
    eu-2003-25: [check pitch_gyration met under appendix-3.2.5]
    gi-2006-022: [check pitch_gyration met under appendix-3.2.5]
- name: In an overall length of 200 m a pitch radius of 40.01 m passes
  ship: {pitch_gyration_radius: 40.01, ship_length_overall: 200, ship_length: 180}
  expect:
    eu-2003-25: [check pitch_gyration met under appendix-3.2.5]
    gi-2006-022: [check pitch_gyration met under appendix-3.2.5]
- name: In an overall length of 200 m a pitch radius of 49.99 m passes
  ship: {pitch_gyration_radius: 49.99, ship_length_overall: 200, ship_length: 180}
  expect:
    eu-2003-25: [check pitch_gyration met under appendix-3.2.5]
    gi-2006-022: [check pitch_gyration met under appendix-3.2.5]
- name: In an overall length of 200 m a pitch radius of 50 m passes
  ship: {pitch_gyration_radius: 50, ship_length_overall: 200, ship_length: 180}
  expect:
    eu-2003-25: [check pitch_gyration met under appendix-3.2.5]
    gi-2006-022: [check pitch_gyration met under appendix-3.2.5]
- name: In an overall length of 200 m a pitch radius of 50.01 m fails
  ship: {pitch_gyration_radius: 50.01, ship_length_overall: 200, ship_length: 180}
  expect:
    eu-2003-25: [check pitch_gyration not_met under appendix-3.2.5]
    gi-2006-022: [check pitch_gyration not_met under appendix-3.2.5]
- name: A vent of 499 mm2 fails
  ship: {vent_cross_section: 499}
  expect:
    eu-2003-25: [check vents not_met under appendix-3.2.6]
    gi-2006-022: [check vents not_met under appendix-3.2.6]
- name: A vent of 500 mm2 passes
  ship: {vent_cross_section: 500}
  expect:
    eu-2003-25: [check vents met under appendix-3.2.6]
    gi-2006-022: [check vents met under appendix-3.2.6]
- name: A vent of 501 mm2 passes
  ship: {vent_cross_section: 501}
  expect:
    eu-2003-25: [check vents met under appendix-3.2.6]
    gi-2006-022: [check vents met under appendix-3.2.6]
- name: A side slope of 14 degrees fails
  ship: {damage_side_slope: 14}
  expect:
    eu-2003-25: [check damage_slope not_met under appendix-3.2.7.1]
    gi-2006-022: [check damage_slope not_met under appendix-3.2.7.1]
- name: A side slope of 15 degrees passes
  ship: {damage_side_slope: 15}
  expect:
    eu-2003-25: [check damage_slope met under appendix-3.2.7.1]
    gi-2006-022: [check damage_slope met under appendix-3.2.7.1]
- name: A side slope of 16 degrees fails
  ship: {damage_side_slope: 16}
  expect:
    eu-2003-25: [check damage_slope not_met under appendix-3.2.7.1]
    gi-2006-022: [check damage_slope not_met under appendix-3.2.7.1]
- name: Damage 24.9 mm long at a side casing fails
  ship: {side_casing_damage_length: 24.9}
  expect:
    eu-2003-25: [check side_casing_damage not_met under appendix-3.2.7.2]
    gi-2006-022: [check side_casing_damage not_met under appendix-3.2.7.2]
- name: Damage 25 mm long at a side casing passes
  ship: {side_casing_damage_length: 25}
  expect:
    eu-2003-25: [check side_casing_damage met under appendix-3.2.7.2]
    gi-2006-022: [check side_casing_damage met under appendix-3.2.7.2]
- name: Damage 25.1 mm long at a side casing passes
  ship: {side_casing_damage_length: 25.1}
  expect:
    eu-2003-25: [check side_casing_damage met under appendix-3.2.7.2]
    gi-2006-022: [check side_casing_damage met under appendix-3.2.7.2]
- name: An initial heel of 0.9 degrees fails
  ship: {initial_heel: 0.9}
  expect:
    eu-2003-25: [check initial_heel_angle not_met under appendix-3.3]
    gi-2006-022: [check initial_heel_angle not_met under appendix-3.3]
- name: An initial heel of 1 degree passes
  ship: {initial_heel: 1}
  expect:
    eu-2003-25: [check initial_heel_angle met under appendix-3.3]
    gi-2006-022: [check initial_heel_angle met under appendix-3.3]
- name: An initial heel of 1.1 degrees passes
  ship: {initial_heel: 1.1}
  expect:
    eu-2003-25: [check initial_heel_angle met under appendix-3.3]
    gi-2006-022: [check initial_heel_angle met under appendix-3.3]
- name: For a model of 4 m a basin 5.99 m wide fails
  ship: {basin_width: 5.99, model_length: 4}
  expect:
    eu-2003-25: [check basin_wide_enough not_met under appendix-4.1.1]
    gi-2006-022: [check basin_wide_enough not_met under appendix-4.1.1]
- name: For a model of 4 m a basin 6 m wide passes
  ship: {basin_width: 6, model_length: 4}
  expect:
    eu-2003-25: [check basin_wide_enough met under appendix-4.1.1]
    gi-2006-022: [check basin_wide_enough met under appendix-4.1.1]
- name: For a model of 4 m a basin 6.01 m wide passes
  ship: {basin_width: 6.01, model_length: 4}
  expect:
    eu-2003-25: [check basin_wide_enough met under appendix-4.1.1]
    gi-2006-022: [check basin_wide_enough met under appendix-4.1.1]
- name: A basin 0.99 m deep fails
  ship: {basin_depth: 0.99}
  expect:
    eu-2003-25: [check basin_deep_enough not_met under appendix-4.1.2]
    gi-2006-022: [check basin_deep_enough not_met under appendix-4.1.2]
- name: A basin 1 m deep passes
  ship: {basin_depth: 1}
  expect:
    eu-2003-25: [check basin_deep_enough met under appendix-4.1.2]
    gi-2006-022: [check basin_deep_enough met under appendix-4.1.2]
- name: A basin 1.01 m deep passes
  ship: {basin_depth: 1.01}
  expect:
    eu-2003-25: [check basin_deep_enough met under appendix-4.1.2]
    gi-2006-022: [check basin_deep_enough met under appendix-4.1.2]
- name: Measuring the waves at 2 places fails
  ship: {wave_measurement_locations: 2}
  expect:
    eu-2003-25: [check wave_measurements not_met under appendix-4.1.3]
    gi-2006-022: [check wave_measurements not_met under appendix-4.1.3]
- name: Measuring the waves at 3 places passes
  ship: {wave_measurement_locations: 3}
  expect:
    eu-2003-25: [check wave_measurements met under appendix-4.1.3]
    gi-2006-022: [check wave_measurements met under appendix-4.1.3]
- name: Measuring the waves at 4 places passes
  ship: {wave_measurement_locations: 4}
  expect:
    eu-2003-25: [check wave_measurements met under appendix-4.1.3]
    gi-2006-022: [check wave_measurements met under appendix-4.1.3]
- name: A variation of 4.9 % between those places passes
  ship: {wave_variation: 4.9}
  expect:
    eu-2003-25: [check wave_uniformity met under appendix-4.1.5]
    gi-2006-022: [check wave_uniformity met under appendix-4.1.5]
- name: A variation of 5 % between those places passes
  ship: {wave_variation: 5}
  expect:
    eu-2003-25: [check wave_uniformity met under appendix-4.1.5]
    gi-2006-022: [check wave_uniformity met under appendix-4.1.5]
- name: A variation of 5.1 % between those places fails
  ship: {wave_variation: 5.1}
  expect:
    eu-2003-25: [check wave_uniformity not_met under appendix-4.1.5]
    gi-2006-022: [check wave_uniformity not_met under appendix-4.1.5]
- name: Against a nominal 4 m a measured height of 3.99 m fails
  ship: {tested_wave_height: 3.99}
  expect:
    eu-2003-25: [check wave_height_tolerance not_met under appendix-4.1.6]
    gi-2006-022: [check wave_height_tolerance not_met under appendix-4.1.6]
- name: Against a nominal 4 m a measured height of 4 m passes
  ship: {tested_wave_height: 4}
  expect:
    eu-2003-25: [check wave_height_tolerance met under appendix-4.1.6]
    gi-2006-022: [check wave_height_tolerance met under appendix-4.1.6]
- name: Against a nominal 4 m a measured height of 4.05 m passes
  ship: {tested_wave_height: 4.05}
  expect:
    eu-2003-25: [check wave_height_tolerance met under appendix-4.1.6]
    gi-2006-022: [check wave_height_tolerance met under appendix-4.1.6]
- name: Against a nominal 4 m a measured height of 4.1 m passes
  ship: {tested_wave_height: 4.1}
  expect:
    eu-2003-25: [check wave_height_tolerance met under appendix-4.1.6]
    gi-2006-022: [check wave_height_tolerance met under appendix-4.1.6]
- name: Against a nominal 4 m a measured height of 4.1002 m fails
  ship: {tested_wave_height: 4.1002}
  expect:
    eu-2003-25: [check wave_height_tolerance not_met under appendix-4.1.6]
    gi-2006-022: [check wave_height_tolerance not_met under appendix-4.1.6]
- name: Against a nominal 8 s a peak period of 7.7999 s fails
  ship: {tested_peak_period: 7.7999}
  expect:
    eu-2003-25: [check peak_period_tolerance not_met under appendix-4.1.6]
    gi-2006-022: [check peak_period_tolerance not_met under appendix-4.1.6]
- name: Against a nominal 8 s a peak period of 7.8 s passes
  ship: {tested_peak_period: 7.8}
  expect:
    eu-2003-25: [check peak_period_tolerance met under appendix-4.1.6]
    gi-2006-022: [check peak_period_tolerance met under appendix-4.1.6]
- name: Against a nominal 8 s a peak period of 8 s passes
  ship: {tested_peak_period: 8}
  expect:
    eu-2003-25: [check peak_period_tolerance met under appendix-4.1.6]
    gi-2006-022: [check peak_period_tolerance met under appendix-4.1.6]
- name: Against a nominal 8 s a peak period of 8.2 s passes
  ship: {tested_peak_period: 8.2}
  expect:
    eu-2003-25: [check peak_period_tolerance met under appendix-4.1.6]
    gi-2006-022: [check peak_period_tolerance met under appendix-4.1.6]
- name: Against a nominal 8 s a peak period of 8.2001 s fails
  ship: {tested_peak_period: 8.2001}
  expect:
    eu-2003-25: [check peak_period_tolerance not_met under appendix-4.1.6]
    gi-2006-022: [check peak_period_tolerance not_met under appendix-4.1.6]
- name: Against a nominal 5 s a zero-crossing period of 4.74 s fails
  ship: {tested_zero_crossing_period: 4.74, wave_heights: 2.5800390625}
  expect:
    eu-2003-25: [check zero_crossing_tolerance not_met under appendix-4.1.6]
    gi-2006-022: [check zero_crossing_tolerance not_met under appendix-4.1.6]
- name: Against a nominal 5 s a zero-crossing period of 4.75 s passes
  ship: {tested_zero_crossing_period: 4.75, wave_heights: 2.5800390625}
  expect:
    eu-2003-25: [check zero_crossing_tolerance met under appendix-4.1.6]
    gi-2006-022: [check zero_crossing_tolerance met under appendix-4.1.6]
- name: Against a nominal 5 s a zero-crossing period of 5 s passes
  ship: {tested_zero_crossing_period: 5, wave_heights: 2.5800390625}
  expect:
    eu-2003-25: [check zero_crossing_tolerance met under appendix-4.1.6]
    gi-2006-022: [check zero_crossing_tolerance met under appendix-4.1.6]
- name: Against a nominal 5 s a zero-crossing period of 5.25 s passes
  ship: {tested_zero_crossing_period: 5.25, wave_heights: 2.5800390625}
  expect:
    eu-2003-25: [check zero_crossing_tolerance met under appendix-4.1.6]
    gi-2006-022: [check zero_crossing_tolerance met under appendix-4.1.6]
- name: Against a nominal 5 s a zero-crossing period of 5.26 s fails
  ship: {tested_zero_crossing_period: 5.26, wave_heights: 2.5800390625}
  expect:
    eu-2003-25: [check zero_crossing_tolerance not_met under appendix-4.1.6]
    gi-2006-022: [check zero_crossing_tolerance not_met under appendix-4.1.6]
- name: A series of 9 runs fails
  ship: {test_runs: 9}
  expect:
    eu-2003-25: [check number_of_runs not_met under appendix-4.3]
    gi-2006-022: [check number_of_runs not_met under appendix-4.3]
- name: A series of 10 runs passes
  ship: {test_runs: 10}
  expect:
    eu-2003-25: [check number_of_runs met under appendix-4.3]
    gi-2006-022: [check number_of_runs met under appendix-4.3]
- name: A series of 11 runs passes
  ship: {test_runs: 11}
  expect:
    eu-2003-25: [check number_of_runs met under appendix-4.3]
    gi-2006-022: [check number_of_runs met under appendix-4.3]
- name: A run of 29.9 minutes fails
  ship: {run_duration: 29.9}
  expect:
    eu-2003-25: [check length_of_runs not_met under appendix-4.3]
    gi-2006-022: [check length_of_runs not_met under appendix-4.3]
- name: A run of 30 minutes passes
  ship: {run_duration: 30}
  expect:
    eu-2003-25: [check length_of_runs met under appendix-4.3]
    gi-2006-022: [check length_of_runs met under appendix-4.3]
- name: A run of 30.1 minutes passes
  ship: {run_duration: 30.1}
  expect:
    eu-2003-25: [check length_of_runs met under appendix-4.3]
    gi-2006-022: [check length_of_runs met under appendix-4.3]
- name: A single roll of 29.9 degrees passes
  ship: {greatest_roll: 29.9, stationary_state: yes, steady_heel: 5}
  expect:
    eu-2003-25: [check survival met under appendix-5]
    gi-2006-022: [check survival met under appendix-5]
- name: A single roll of 30 degrees passes
  ship: {greatest_roll: 30, stationary_state: yes, steady_heel: 5}
  expect:
    eu-2003-25: [check survival met under appendix-5]
    gi-2006-022: [check survival met under appendix-5]
- name: A single roll of 30.1 degrees fails
  ship: {greatest_roll: 30.1, stationary_state: yes, steady_heel: 5}
  expect:
    eu-2003-25: [check survival not_met under appendix-5]
    gi-2006-022: [check survival not_met under appendix-5]
- name: A lasting heel of 19.9 degrees passes
  ship: {steady_heel: 19.9, stationary_state: yes, greatest_roll: 25, steady_heel_duration: 10}
  expect:
    eu-2003-25: [check survival met under appendix-5]
    gi-2006-022: [check survival met under appendix-5]
- name: A lasting heel of 20 degrees passes
  ship: {steady_heel: 20, stationary_state: yes, greatest_roll: 25, steady_heel_duration: 10}
  expect:
    eu-2003-25: [check survival met under appendix-5]
    gi-2006-022: [check survival met under appendix-5]
- name: A lasting heel of 20.1 degrees fails
  ship: {steady_heel: 20.1, stationary_state: yes, greatest_roll: 25, steady_heel_duration: 10}
  expect:
    eu-2003-25: [check survival not_met under appendix-5]
    gi-2006-022: [check survival not_met under appendix-5]
- name: A heel of 22 degrees for 2.9 minutes passes
  ship: {steady_heel_duration: 2.9, stationary_state: yes, greatest_roll: 25, steady_heel: 22}
  expect:
    eu-2003-25: [check survival met under appendix-5]
    gi-2006-022: [check survival met under appendix-5]
- name: A heel of 22 degrees for 3 minutes passes
  ship: {steady_heel_duration: 3, stationary_state: yes, greatest_roll: 25, steady_heel: 22}
  expect:
    eu-2003-25: [check survival met under appendix-5]
    gi-2006-022: [check survival met under appendix-5]
- name: A heel of 22 degrees for 3.1 minutes fails
  ship: {steady_heel_duration: 3.1, stationary_state: yes, greatest_roll: 25, steady_heel: 22}
  expect:
    eu-2003-25: [check survival not_met under appendix-5]
    gi-2006-022: [check survival not_met under appendix-5]
- name: A run that never settles fails
  ship: {stationary_state: no, greatest_roll: 10, steady_heel: 5}
  expect:
    eu-2003-25: [check survival not_met under appendix-5]
    gi-2006-022: [check survival not_met under appendix-5]
- name: A test run by the book passes
  ship: {free_drift_in_beam_seas: yes, different_wave_trains: yes, programme_approved: yes, test_documented: yes,
    test_witnessed: yes}
  expect:
    eu-2003-25: [check free_drift met under appendix-4.2, check wave_trains met under appendix-4.3,
      check programme_approval met under appendix-6.1, check documentation met under appendix-6.2,
      check witnessing met under annex-2-2-note]
    gi-2006-022: [check free_drift met under appendix-4.2, check wave_trains met under appendix-4.3,
      check programme_approval met under appendix-6.1, check documentation met under appendix-6.2,
      check witnessing met under sch-2-2-note]
- name: A test that skips the formalities fails each of them
  ship: {free_drift_in_beam_seas: no, different_wave_trains: no, programme_approved: no, test_documented: no,
    test_witnessed: no}
  expect:
    eu-2003-25: [check free_drift not_met under appendix-4.2, check wave_trains not_met under appendix-4.3,
      check programme_approval not_met under appendix-6.1, check documentation not_met under appendix-6.2,
      check witnessing not_met under annex-2-2-note]
    gi-2006-022: [check free_drift not_met under appendix-4.2, check wave_trains not_met under appendix-4.3,
      check programme_approval not_met under appendix-6.1, check documentation not_met under appendix-6.2,
      check witnessing not_met under sch-2-2-note]
- name: A margin in GM moves the limiting curve down to an adjusted draught
  ship: {subdivision_draught: 7, lightship_draught: 4}
  expect:
    eu-2003-25: [adjusted_draught 5.2 m under annex-2-2-3.4, duty accept_gm_margin]
    gi-2006-022: [adjusted_draught 5.2 m under sch-2-2-3.4, duty accept_gm_margin]
