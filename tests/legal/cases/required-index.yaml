# The formulas for R, to ten places, and in the rows that only the plot reaches. Model-labelled: worked out from
# Section B of Annex I, and from the secondary source's table of SOLAS regulation II-1/6.2.3.
base:
  on: 2026-12-20
  ship: {flag: DK, route: DK-DE, passengers: 300, keel_laid: 2025-03-01, entered_eu_service: 2026-01-01}
cases:
- name: SOLAS 2020 asks a fixed index up to 399 persons
  ship: {persons: 399}
  expect:
    eu-2003-25: [formula of solas-6.2.3 gives required_index 0.7220000000]
- name: The straight line of SOLAS 2020 starts at 400 persons
  ship: {persons: 400}
  expect:
    eu-2003-25: [formula of solas-6.2.3 gives required_index 0.7220004485]
- name: At 1350 persons SOLAS 2020 is still on its straight line and Section B on its logarithm
  ship: {persons: 1350}
  expect:
    eu-2003-25: [formula of solas-6.2.3 gives required_index 0.8473302639,
      formula of annex-1-b gives required_index 0.8473270976]
- name: At 1351 persons SOLAS 2020 takes up the logarithm and Section B has no row
  ship: {persons: 1351}
  expect:
    eu-2003-25: [formula of solas-6.2.3 gives required_index 0.8473527307, formula of annex-1-b gives no required_index]
