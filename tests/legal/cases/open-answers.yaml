# Facts that are ranges, and answers that stay open. Model-labelled from the texts.
base:
  on: 2026-12-20
  ship: {flag: SE, route: SE-PL, passengers: 900}
cases:
- name: A keel year of 2024 does not settle 5 December 2024
  ship: {keel_laid: 2024, persons: 950, entered_eu_service: 2025-06-01, previously_certified: no}
  expect:
    eu-2003-25: [status undetermined, missing keel_laid]
- name: A keel month of November 2024 does
  ship: {keel_laid: 2024-11, persons: 950, entered_eu_service: 2025-06-01, previously_certified: no}
  expect:
    eu-2003-25: [provision art-6-5, options section_a section_b, duty record_standard under art-6-5]
- name: A delivery in 1998 proves an existing ship, and is not itself asked for
  ship: {built: 1998, persons: 950}
  expect:
    eu-2003-25: [status undetermined, missing entered_eu_service previously_certified]
- name: Twelve persons on board prove that there are too few passengers
  ship: {passengers: unknown, persons: 12}
  expect:
    eu-2003-25: [status not_applicable, because art-2-a]
- name: A missing figure leaves the verdict standing
  ship: {entered_eu_service: 2010}
  expect:
    eu-2003-25: [provision art-6-6, no water_height, missing]
