# Water on deck, bulkhead heights and the required index, in each instrument. Model-labelled from the texts.
base:
  on: 2026-12-20
  ship: {flag: GI, route: DK-DE, passengers: 100, keel_laid: 2005, entered_eu_service: 2005-05-01}
cases:
- name: Freeboard of -0.2 m in waves of 4 m gives 0.5 m of water
  ship: {residual_freeboard: -0.2, wave_heights: 4}
  expect:
    eu-2003-25: [water_height_unrestricted 0.5 m under annex-1-1.1, water_height 0.5 m under annex-1-1.3,
      bulkhead_height 4 m under annex-1-2.3, no notice reduction_is_discretionary,
      no notice guidance_on_bulkhead_height]
    stockholm-1996: [water_height_unrestricted 0.5 m under annex-2-1.1, water_height 0.5 m under annex-2-1.3,
      bulkhead_height 4 m under annex-2-2.3, no notice reduction_is_discretionary]
    gi-2006-022: [water_height_unrestricted 0.5 m under sch-1-2, water_height 0.5 m under sch-1-4,
      bulkhead_height 4 m under sch-1-7-c, no notice reduction_is_discretionary]
- name: Freeboard of 0.29 m in waves of 4 m gives 0.5 m of water
  ship: {residual_freeboard: 0.29, wave_heights: 4}
  expect:
    eu-2003-25: [water_height_unrestricted 0.5 m under annex-1-1.1, water_height 0.5 m under annex-1-1.3,
      bulkhead_height 4 m under annex-1-2.3, no notice reduction_is_discretionary,
      no notice guidance_on_bulkhead_height]
    stockholm-1996: [water_height_unrestricted 0.5 m under annex-2-1.1, water_height 0.5 m under annex-2-1.3,
      bulkhead_height 4 m under annex-2-2.3, no notice reduction_is_discretionary]
    gi-2006-022: [water_height_unrestricted 0.5 m under sch-1-2, water_height 0.5 m under sch-1-4,
      bulkhead_height 4 m under sch-1-7-c, no notice reduction_is_discretionary]
- name: Freeboard of 0.3 m in waves of 4 m gives 0.5 m of water
  ship: {residual_freeboard: 0.3, wave_heights: 4}
  expect:
    eu-2003-25: [water_height_unrestricted 0.5 m under annex-1-1.1, water_height 0.5 m under annex-1-1.3,
      bulkhead_height 4 m under annex-1-2.3, no notice reduction_is_discretionary,
      no notice guidance_on_bulkhead_height]
    stockholm-1996: [water_height_unrestricted 0.5 m under annex-2-1.1, water_height 0.5 m under annex-2-1.3,
      bulkhead_height 4 m under annex-2-2.3, no notice reduction_is_discretionary]
    gi-2006-022: [water_height_unrestricted 0.5 m under sch-1-2, water_height 0.5 m under sch-1-4,
      bulkhead_height 4 m under sch-1-7-c, no notice reduction_is_discretionary]
- name: Freeboard of 0.31 m in waves of 4 m gives 0.4971 m of water
  ship: {residual_freeboard: 0.31, wave_heights: 4}
  expect:
    eu-2003-25: [water_height_unrestricted 0.4970588 m under annex-1-1.1, water_height 0.4970588 m under annex-1-1.3,
      bulkhead_height 3.9764706 m under annex-1-2.3, no notice reduction_is_discretionary,
      no notice guidance_on_bulkhead_height]
    stockholm-1996: [water_height_unrestricted 0.4970588 m under annex-2-1.1,
      water_height 0.4970588 m under annex-2-1.3, bulkhead_height 3.9764706 m under annex-2-2.3,
      no notice reduction_is_discretionary]
    gi-2006-022: [water_height_unrestricted 0.4970588 m under sch-1-2, water_height 0.4970588 m under sch-1-4,
      bulkhead_height 3.9764706 m under sch-1-7-c, no notice reduction_is_discretionary]
- name: Freeboard of 1.99 m in waves of 4 m gives 0.0029 m of water
  ship: {residual_freeboard: 1.99, wave_heights: 4}
  expect:
    eu-2003-25: [water_height_unrestricted 0.0029412 m under annex-1-1.1, water_height 0.0029412 m under annex-1-1.3,
      bulkhead_height 2.2 m under annex-1-2.3, no notice reduction_is_discretionary,
      no notice guidance_on_bulkhead_height]
    stockholm-1996: [water_height_unrestricted 0.0029412 m under annex-2-1.1,
      water_height 0.0029412 m under annex-2-1.3, bulkhead_height 2.2 m under annex-2-2.3,
      no notice reduction_is_discretionary]
    gi-2006-022: [water_height_unrestricted 0.0029412 m under sch-1-2, water_height 0.0029412 m under sch-1-4,
      bulkhead_height 2.2 m under sch-1-7-c, no notice reduction_is_discretionary]
- name: Freeboard of 2.0 m in waves of 4 m gives 0 m of water
  ship: {residual_freeboard: 2.0, wave_heights: 4}
  expect:
    eu-2003-25: [water_height_unrestricted 0 m under annex-1-1.1, water_height 0 m under annex-1-1.3,
      bulkhead_height 2.2 m under annex-1-2.3, no notice reduction_is_discretionary,
      no notice guidance_on_bulkhead_height]
    stockholm-1996: [water_height_unrestricted 0 m under annex-2-1.1, water_height 0 m under annex-2-1.3,
      bulkhead_height 2.2 m under annex-2-2.3, no notice reduction_is_discretionary]
    gi-2006-022: [water_height_unrestricted 0 m under sch-1-2, water_height 0 m under sch-1-4,
      bulkhead_height 2.2 m under sch-1-7-c, no notice reduction_is_discretionary]
- name: Freeboard of 2.01 m in waves of 4 m gives 0 m of water
  ship: {residual_freeboard: 2.01, wave_heights: 4}
  expect:
    eu-2003-25: [water_height_unrestricted 0 m under annex-1-1.1, water_height 0 m under annex-1-1.3,
      bulkhead_height 2.2 m under annex-1-2.3, no notice reduction_is_discretionary,
      no notice guidance_on_bulkhead_height]
    stockholm-1996: [water_height_unrestricted 0 m under annex-2-1.1, water_height 0 m under annex-2-1.3,
      bulkhead_height 2.2 m under annex-2-2.3, no notice reduction_is_discretionary]
    gi-2006-022: [water_height_unrestricted 0 m under sch-1-2, water_height 0 m under sch-1-4,
      bulkhead_height 2.2 m under sch-1-7-c, no notice reduction_is_discretionary]
- name: Freeboard of 0.3 m in waves of 1.49 m gives 0 m of water
  ship: {residual_freeboard: 0.3, wave_heights: 1.49}
  expect:
    eu-2003-25: [water_height_unrestricted 0.5 m under annex-1-1.1, water_height 0 m under annex-1-1.3,
      bulkhead_height 2.2 m under annex-1-2.3, notice reduction_is_discretionary,
      no notice guidance_on_bulkhead_height]
    stockholm-1996: [water_height_unrestricted 0.5 m under annex-2-1.1, water_height 0 m under annex-2-1.3,
      bulkhead_height 2.2 m under annex-2-2.3, notice reduction_is_discretionary]
    gi-2006-022: [provision reg-6-4, no wave_height, no water_height_unrestricted, no water_height,
      no bulkhead_height]
- name: Freeboard of 0.3 m in waves of 1.5 m gives 0 m of water
  ship: {residual_freeboard: 0.3, wave_heights: 1.5}
  expect:
    eu-2003-25: [water_height_unrestricted 0.5 m under annex-1-1.1, water_height 0 m under annex-1-1.3,
      bulkhead_height 2.2 m under annex-1-2.3, notice reduction_is_discretionary,
      no notice guidance_on_bulkhead_height]
    stockholm-1996: [water_height_unrestricted 0.5 m under annex-2-1.1, water_height 0 m under annex-2-1.3,
      bulkhead_height 2.2 m under annex-2-2.3, notice reduction_is_discretionary]
    gi-2006-022: [provision reg-6-4, no wave_height, no water_height_unrestricted, no water_height,
      no bulkhead_height]
- name: Freeboard of 0.3 m in waves of 1.51 m gives 0.002 m of water
  ship: {residual_freeboard: 0.3, wave_heights: 1.51}
  expect:
    eu-2003-25: [water_height_unrestricted 0.5 m under annex-1-1.1, water_height 0.002 m under annex-1-1.3,
      bulkhead_height 2.2 m under annex-1-2.3, notice reduction_is_discretionary,
      no notice guidance_on_bulkhead_height]
    stockholm-1996: [water_height_unrestricted 0.5 m under annex-2-1.1, water_height 0.002 m under annex-2-1.3,
      bulkhead_height 2.2 m under annex-2-2.3, notice reduction_is_discretionary]
    gi-2006-022: [water_height_unrestricted 0.5 m under sch-1-2, water_height 0.002 m under sch-1-4,
      bulkhead_height 2.2 m under sch-1-7-c, notice reduction_is_discretionary]
- name: Freeboard of 0.3 m in waves of 2.87 m gives 0.274 m of water
  ship: {residual_freeboard: 0.3, wave_heights: 2.87}
  expect:
    eu-2003-25: [water_height_unrestricted 0.5 m under annex-1-1.1, water_height 0.274 m under annex-1-1.3,
      bulkhead_height 2.2 m under annex-1-2.3, notice reduction_is_discretionary,
      no notice guidance_on_bulkhead_height]
    stockholm-1996: [water_height_unrestricted 0.5 m under annex-2-1.1, water_height 0.274 m under annex-2-1.3,
      bulkhead_height 2.2 m under annex-2-2.3, notice reduction_is_discretionary]
    gi-2006-022: [water_height_unrestricted 0.5 m under sch-1-2, water_height 0.274 m under sch-1-4,
      bulkhead_height 2.2 m under sch-1-7-c, notice reduction_is_discretionary]
- name: Freeboard of 0.3 m in waves of 2.875 m gives 0.275 m of water
  ship: {residual_freeboard: 0.3, wave_heights: 2.875}
  expect:
    eu-2003-25: [water_height_unrestricted 0.5 m under annex-1-1.1, water_height 0.275 m under annex-1-1.3,
      bulkhead_height 2.2 m under annex-1-2.3, notice reduction_is_discretionary,
      no notice guidance_on_bulkhead_height]
    stockholm-1996: [water_height_unrestricted 0.5 m under annex-2-1.1, water_height 0.275 m under annex-2-1.3,
      bulkhead_height 2.2 m under annex-2-2.3, notice reduction_is_discretionary]
    gi-2006-022: [water_height_unrestricted 0.5 m under sch-1-2, water_height 0.275 m under sch-1-4,
      bulkhead_height 2.2 m under sch-1-7-c, notice reduction_is_discretionary]
- name: Freeboard of 0.3 m in waves of 2.88 m gives 0.276 m of water
  ship: {residual_freeboard: 0.3, wave_heights: 2.88}
  expect:
    eu-2003-25: [water_height_unrestricted 0.5 m under annex-1-1.1, water_height 0.276 m under annex-1-1.3,
      bulkhead_height 2.208 m under annex-1-2.3, notice reduction_is_discretionary,
      no notice guidance_on_bulkhead_height]
    stockholm-1996: [water_height_unrestricted 0.5 m under annex-2-1.1, water_height 0.276 m under annex-2-1.3,
      bulkhead_height 2.208 m under annex-2-2.3, notice reduction_is_discretionary]
    gi-2006-022: [water_height_unrestricted 0.5 m under sch-1-2, water_height 0.276 m under sch-1-4,
      bulkhead_height 2.208 m under sch-1-7-c, notice reduction_is_discretionary]
- name: Freeboard of 0.3 m in waves of 3.99 m gives 0.498 m of water
  ship: {residual_freeboard: 0.3, wave_heights: 3.99}
  expect:
    eu-2003-25: [water_height_unrestricted 0.5 m under annex-1-1.1, water_height 0.498 m under annex-1-1.3,
      bulkhead_height 3.984 m under annex-1-2.3, notice reduction_is_discretionary,
      no notice guidance_on_bulkhead_height]
    stockholm-1996: [water_height_unrestricted 0.5 m under annex-2-1.1, water_height 0.498 m under annex-2-1.3,
      bulkhead_height 3.984 m under annex-2-2.3, notice reduction_is_discretionary]
    gi-2006-022: [water_height_unrestricted 0.5 m under sch-1-2, water_height 0.498 m under sch-1-4,
      bulkhead_height 3.984 m under sch-1-7-c, notice reduction_is_discretionary]
- name: Freeboard of 0.3 m in waves of 4.01 m gives 0.5 m of water
  ship: {residual_freeboard: 0.3, wave_heights: 4.01}
  expect:
    eu-2003-25: [water_height_unrestricted 0.5 m under annex-1-1.1, water_height 0.5 m under annex-1-1.3,
      bulkhead_height 4 m under annex-1-2.3, no notice reduction_is_discretionary,
      no notice guidance_on_bulkhead_height]
    stockholm-1996: [water_height_unrestricted 0.5 m under annex-2-1.1, water_height 0.5 m under annex-2-1.3,
      bulkhead_height 4 m under annex-2-2.3, no notice reduction_is_discretionary]
    gi-2006-022: [water_height_unrestricted 0.5 m under sch-1-2, water_height 0.5 m under sch-1-4,
      bulkhead_height 4 m under sch-1-7-c, no notice reduction_is_discretionary]
- name: Freeboard of 1.15 m in waves of 2.75 m gives 0.125 m of water
  ship: {residual_freeboard: 1.15, wave_heights: 2.75}
  expect:
    eu-2003-25: [water_height_unrestricted 0.25 m under annex-1-1.1, water_height 0.125 m under annex-1-1.3,
      bulkhead_height 2.2 m under annex-1-2.3, notice reduction_is_discretionary,
      no notice guidance_on_bulkhead_height]
    stockholm-1996: [water_height_unrestricted 0.25 m under annex-2-1.1, water_height 0.125 m under annex-2-1.3,
      bulkhead_height 2.2 m under annex-2-2.3, notice reduction_is_discretionary]
    gi-2006-022: [water_height_unrestricted 0.25 m under sch-1-2, water_height 0.125 m under sch-1-4,
      bulkhead_height 2.2 m under sch-1-7-c, notice reduction_is_discretionary]
- name: Freeboard of 1.15 m in waves of 2.75 m gives 0.125 m of water below a hanging deck at 2.19 m
  ship: {residual_freeboard: 1.15, wave_heights: 2.75, hanging_deck_height: 2.19}
  expect:
    eu-2003-25: [water_height_unrestricted 0.25 m under annex-1-1.1, water_height 0.125 m under annex-1-1.3,
      bulkhead_height 2.2 m under annex-1-2.3, notice reduction_is_discretionary,
      no notice guidance_on_bulkhead_height]
    stockholm-1996: [water_height_unrestricted 0.25 m under annex-2-1.1, water_height 0.125 m under annex-2-1.3,
      bulkhead_height 2.2 m under annex-2-2.3, notice reduction_is_discretionary]
    gi-2006-022: [water_height_unrestricted 0.25 m under sch-1-2, water_height 0.125 m under sch-1-4,
      bulkhead_height 2.2 m under sch-1-7-c, notice reduction_is_discretionary]
- name: Freeboard of 1.15 m in waves of 2.75 m gives 0.125 m of water below a hanging deck at 2.21 m
  ship: {residual_freeboard: 1.15, wave_heights: 2.75, hanging_deck_height: 2.21}
  expect:
    eu-2003-25: [water_height_unrestricted 0.25 m under annex-1-1.1, water_height 0.125 m under annex-1-1.3,
      bulkhead_height 2.21 m under annex-1-2.3, notice reduction_is_discretionary,
      no notice guidance_on_bulkhead_height]
    stockholm-1996: [water_height_unrestricted 0.25 m under annex-2-1.1, water_height 0.125 m under annex-2-1.3,
      bulkhead_height 2.21 m under annex-2-2.3, notice reduction_is_discretionary]
    gi-2006-022: [water_height_unrestricted 0.25 m under sch-1-2, water_height 0.125 m under sch-1-4,
      bulkhead_height 2.21 m under sch-1-7-c, notice reduction_is_discretionary]
- name: Freeboard of 0.3 m in waves of 4 m gives 0.5 m of water below a hanging deck at 3.99 m
  ship: {residual_freeboard: 0.3, wave_heights: 4, hanging_deck_height: 3.99}
  expect:
    eu-2003-25: [water_height_unrestricted 0.5 m under annex-1-1.1, water_height 0.5 m under annex-1-1.3,
      bulkhead_height 4 m under annex-1-2.3, no notice reduction_is_discretionary,
      no notice guidance_on_bulkhead_height]
    stockholm-1996: [water_height_unrestricted 0.5 m under annex-2-1.1, water_height 0.5 m under annex-2-1.3,
      bulkhead_height 4 m under annex-2-2.3, no notice reduction_is_discretionary]
    gi-2006-022: [water_height_unrestricted 0.5 m under sch-1-2, water_height 0.5 m under sch-1-4,
      bulkhead_height 4 m under sch-1-7-c, no notice reduction_is_discretionary]
- name: Freeboard of 0.3 m in waves of 4 m gives 0.5 m of water below a hanging deck at 4.01 m
  ship: {residual_freeboard: 0.3, wave_heights: 4, hanging_deck_height: 4.01}
  expect:
    eu-2003-25: [water_height_unrestricted 0.5 m under annex-1-1.1, water_height 0.5 m under annex-1-1.3,
      bulkhead_height 4.01 m under annex-1-2.3, no notice reduction_is_discretionary,
      no notice guidance_on_bulkhead_height]
    stockholm-1996: [water_height_unrestricted 0.5 m under annex-2-1.1, water_height 0.5 m under annex-2-1.3,
      bulkhead_height 4.01 m under annex-2-2.3, no notice reduction_is_discretionary]
    gi-2006-022: [water_height_unrestricted 0.5 m under sch-1-2, water_height 0.5 m under sch-1-4,
      bulkhead_height 4.01 m under sch-1-7-c, no notice reduction_is_discretionary]
- name: In version 2003 0.274 m of water needs no guidance on a higher bulkhead
  on: 2005-06-01
  ship: {residual_freeboard: 0.3, wave_heights: 2.87}
  expect:
    eu-2003-25: [water_height_unrestricted 0.5 m under annex-1-1.1, water_height 0.274 m under annex-1-1.3,
      bulkhead_height 2.2 m under annex-1-2.3, notice reduction_is_discretionary,
      no notice guidance_on_bulkhead_height]
- name: In version 2003 0.275 m of water needs no guidance on a higher bulkhead
  on: 2005-06-01
  ship: {residual_freeboard: 0.3, wave_heights: 2.875}
  expect:
    eu-2003-25: [water_height_unrestricted 0.5 m under annex-1-1.1, water_height 0.275 m under annex-1-1.3,
      bulkhead_height 2.2 m under annex-1-2.3, notice reduction_is_discretionary,
      no notice guidance_on_bulkhead_height]
- name: In version 2003 0.276 m of water brings guidance on a higher bulkhead
  on: 2005-06-01
  ship: {residual_freeboard: 0.3, wave_heights: 2.88}
  expect:
    eu-2003-25: [water_height_unrestricted 0.5 m under annex-1-1.1, water_height 0.276 m under annex-1-1.3,
      bulkhead_height 2.2 m under annex-1-2.3, notice reduction_is_discretionary,
      notice guidance_on_bulkhead_height under annex-2-1-2.3-2]
- name: In version 2003 0.5 m of water brings guidance on a higher bulkhead
  on: 2005-06-01
  ship: {residual_freeboard: 0.3, wave_heights: 4}
  expect:
    eu-2003-25: [water_height_unrestricted 0.5 m under annex-1-1.1, water_height 0.5 m under annex-1-1.3,
      bulkhead_height 2.2 m under annex-1-2.3, no notice reduction_is_discretionary,
      notice guidance_on_bulkhead_height under annex-2-1-2.3-2]
- name: In version 2003 0.5 m of water below a deck at 3.99 m brings guidance on a higher bulkhead
  on: 2005-06-01
  ship: {residual_freeboard: 0.3, wave_heights: 4, hanging_deck_height: 3.99}
  expect:
    eu-2003-25: [water_height_unrestricted 0.5 m under annex-1-1.1, water_height 0.5 m under annex-1-1.3,
      bulkhead_height 3.99 m under annex-1-2.3, no notice reduction_is_discretionary,
      notice guidance_on_bulkhead_height under annex-2-1-2.3-2]
- name: In version 2003 0.5 m of water below a deck at 4 m needs no guidance on a higher bulkhead
  on: 2005-06-01
  ship: {residual_freeboard: 0.3, wave_heights: 4, hanging_deck_height: 4}
  expect:
    eu-2003-25: [water_height_unrestricted 0.5 m under annex-1-1.1, water_height 0.5 m under annex-1-1.3,
      bulkhead_height 4 m under annex-1-2.3, no notice reduction_is_discretionary,
      no notice guidance_on_bulkhead_height]
- name: In version 2003 0.125 m of water below a deck at 2.19 m needs no guidance on a higher bulkhead
  on: 2005-06-01
  ship: {residual_freeboard: 1.15, wave_heights: 2.75, hanging_deck_height: 2.19}
  expect:
    eu-2003-25: [water_height_unrestricted 0.25 m under annex-1-1.1, water_height 0.125 m under annex-1-1.3,
      bulkhead_height 2.2 m under annex-1-2.3, notice reduction_is_discretionary,
      no notice guidance_on_bulkhead_height]
- name: In version 2003 0.125 m of water below a deck at 2.21 m needs no guidance on a higher bulkhead
  on: 2005-06-01
  ship: {residual_freeboard: 1.15, wave_heights: 2.75, hanging_deck_height: 2.21}
  expect:
    eu-2003-25: [water_height_unrestricted 0.25 m under annex-1-1.1, water_height 0.125 m under annex-1-1.3,
      bulkhead_height 2.21 m under annex-1-2.3, notice reduction_is_discretionary,
      no notice guidance_on_bulkhead_height]
- name: Section A has the same figures
  ship: {keel_laid: 2025, entered_eu_service: 2026-01-01, persons: 900, option: section_a, residual_freeboard: 1.15,
    wave_heights: 2.75, hanging_deck_height: 2.6}
  expect:
    eu-2003-25: [water_height_unrestricted 0.25 m under annex-1-1.1, water_height 0.125 m under annex-1-1.3,
      bulkhead_height 2.6 m under annex-1-2.3, notice reduction_is_discretionary]
    dk-2024-1077: [water_height_unrestricted 0.25 m under annex-1-1.1, water_height 0.125 m under annex-1-1.3,
      bulkhead_height 2.6 m under annex-1-2.3, notice reduction_is_discretionary]
- name: The roughest of several areas counts
  ship: {wave_heights: [1.9, 3.4, 2.5]}
  expect:
    eu-2003-25: [wave_height 3.4 m under art-4]
    stockholm-1996: [wave_height 3.4 m under annex-1-1]
    gi-2006-022: [wave_height 3.4 m under reg-4-1]
- name: Under Section B the index for 100 persons is on the line
  ship: {keel_laid: 2025, entered_eu_service: 2026-01-01, persons: 100, option: section_b}
  expect:
    eu-2003-25: [required_index 0.7576 under annex-1-b, no notice index_from_secondary_source]
    dk-2024-1077: [required_index 0.7576 under annex-1-b, no notice index_from_secondary_source]
- name: Under Section B the index for 998 persons is on the line
  ship: {keel_laid: 2025, entered_eu_service: 2026-01-01, persons: 998, option: section_b}
  expect:
    eu-2003-25: [required_index 0.836624 under annex-1-b, no notice index_from_secondary_source]
    dk-2024-1077: [required_index 0.836624 under annex-1-b, no notice index_from_secondary_source]
- name: Under Section B the index for 999 persons is on the line
  ship: {keel_laid: 2025, entered_eu_service: 2026-01-01, persons: 999, option: section_b}
  expect:
    eu-2003-25: [required_index 0.836712 under annex-1-b, no notice index_from_secondary_source]
    dk-2024-1077: [required_index 0.836712 under annex-1-b, no notice index_from_secondary_source]
- name: Under Section B the index for 1000 persons is on the logarithm
  ship: {keel_laid: 2025, entered_eu_service: 2026-01-01, persons: 1000, option: section_b}
  expect:
    eu-2003-25: [required_index 0.8370439 under annex-1-b, no notice index_from_secondary_source]
    dk-2024-1077: [required_index 0.8370439 under annex-1-b, no notice index_from_secondary_source]
- name: Under Section B the index for 1001 persons is on the logarithm
  ship: {keel_laid: 2025, entered_eu_service: 2026-01-01, persons: 1001, option: section_b}
  expect:
    eu-2003-25: [required_index 0.8370778 under annex-1-b, no notice index_from_secondary_source]
    dk-2024-1077: [required_index 0.8370778 under annex-1-b, no notice index_from_secondary_source]
- name: Under Section B the index for 1349 persons is on the logarithm
  ship: {keel_laid: 2025, entered_eu_service: 2026-01-01, persons: 1349, option: section_b}
  expect:
    eu-2003-25: [required_index 0.8473014 under annex-1-b, no notice index_from_secondary_source]
    dk-2024-1077: [required_index 0.8473014 under annex-1-b, no notice index_from_secondary_source]
- name: Under Section B the index for 1350 persons is on the logarithm
  ship: {keel_laid: 2025, entered_eu_service: 2026-01-01, persons: 1350, option: section_b}
  expect:
    eu-2003-25: [required_index 0.8473271 under annex-1-b, no notice index_from_secondary_source]
    dk-2024-1077: [required_index 0.8473271 under annex-1-b, no notice index_from_secondary_source]
- name: Under SOLAS 2020 the index for 1351 persons is on the logarithm
  ship: {keel_laid: 2025, entered_eu_service: 2026-01-01, persons: 1351}
  expect:
    eu-2003-25: [required_index 0.8473527 under solas-6.2.3, notice index_from_secondary_source]
- name: Under SOLAS 2020 the index for 1352 persons is on the logarithm
  ship: {keel_laid: 2025, entered_eu_service: 2026-01-01, persons: 1352}
  expect:
    eu-2003-25: [required_index 0.8473783 under solas-6.2.3, notice index_from_secondary_source]
- name: Under SOLAS 2020 the index for 5999 persons is on the logarithm
  ship: {keel_laid: 2025, entered_eu_service: 2026-01-01, persons: 5999}
  expect:
    eu-2003-25: [required_index 0.9005497 under solas-6.2.3, notice index_from_secondary_source]
- name: Under SOLAS 2020 the index for 6000 persons is on the logarithm
  ship: {keel_laid: 2025, entered_eu_service: 2026-01-01, persons: 6000}
  expect:
    eu-2003-25: [required_index 0.9005557 under solas-6.2.3, notice index_from_secondary_source]
- name: Under SOLAS 2020 the index for 6001 persons is on the last curve
  ship: {keel_laid: 2025, entered_eu_service: 2026-01-01, persons: 6001}
  expect:
    eu-2003-25: [required_index 0.9013691 under solas-6.2.3, notice index_from_secondary_source]
- name: Under SOLAS 2020 the index for 9000 persons is on the last curve
  ship: {keel_laid: 2025, entered_eu_service: 2026-01-01, persons: 9000}
  expect:
    eu-2003-25: [required_index 0.9141964 under solas-6.2.3, notice index_from_secondary_source]
