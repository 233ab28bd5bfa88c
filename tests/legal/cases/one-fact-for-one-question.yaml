# A question is answered once, under any of its names, for every law. Model-labelled from the texts.
base:
  on: 2026-06-01
  ship: {passengers: 900, persons: 1500, keel_laid: 2010-01-01, entered_eu_service: 2025-03-01}
cases:
- name: Cyprus reads earlier EEA service as Norway asks it
  ship: {flag: CY, route: CY-LB, previously_certified: no, eea_service: earlier}
  expect:
    cy-2005-48: [provision sec-7-8]
    eu-2003-25: [provision art-6-4]
- name: A later start there leaves the ship an entrant
  ship: {flag: CY, route: CY-LB, previously_certified: no, eea_service: later}
  expect:
    cy-2005-48: [provision sec-7-5]
- name: Earlier EEA service may have begun on 4 December 2024
  ship: {flag: NO, route: NO-DK, eea_service: earlier, first_service_at_eea_states: 2024-12-04}
  expect:
    no-2014-1072: [provision sec-37-4]
- name: Later EEA service may have begun on 5 December 2024
  ship: {flag: NO, route: NO-DK, eea_service: later, first_service_at_eea_states: 2024-12-05}
  expect:
    no-2014-1072: [provision sec-37-3-a]
- name: A dated start in the EEA outlasts a break in EU service, as the choice does
  ship: {flag: NO, route: NO-DK, entered_eu_service: 2012, returned_to_eu_service: 2025-03-01,
    first_service_at_eea_states: 2011}
  expect:
    no-2014-1072: [provision sec-37-4]
- name: A certificate under Italian law is one under the Directive
  ship: {flag: IT, route: IT-AL, certified_by_it: yes}
  expect:
    eu-2003-25: [status gap, notice entrant_certified_before under art-6-6]
- name: Spain's facts answer to the family's names
  readings: {spanish_overlap: entrant}
  ship: {flag: ES, route: ES-MA, entered_eu_service: 2012, first_service_at_es: 2025-03-01, certified_by_es: no}
  expect:
    es-2024-587: [provision art-5-1]
- name: So does Luxembourg's
  ship: {flag: LU, route: BE-GB, previously_certified: yes, certified_by_lu: no}
  expect:
    lu-2005-02-16: [provision art-5-3]
