# Cautions about the facts, and the States whose own law is not held. Model-labelled from the texts and, for the
# dates of membership, from the official lists.
base:
  on: 2026-12-20
  ship: {flag: BS, route: BS-US, passengers: 500}
cases:
- name: On 31 December 1972 Denmark and Ireland are not yet Member States
  on: 1972-12-31
  ship: {flag: DK, route: IE-US}
  expect:
    overall: [not_covered]
- name: On 1 January 1973 Denmark and Ireland are Member States
  on: 1973-01-01
  ship: {flag: DK, route: IE-US}
  expect:
    overall: [not_covered DK IE]
- name: On 31 December 1980 Greece is not yet a Member State
  on: 1980-12-31
  ship: {flag: GR}
  expect:
    overall: [not_covered]
- name: On 1 January 1981 Greece is a Member State
  on: 1981-01-01
  ship: {flag: GR}
  expect:
    overall: [not_covered GR]
- name: On 31 December 1985 Spain and Portugal are not yet Member States
  on: 1985-12-31
  ship: {flag: ES, route: PT-US}
  expect:
    overall: [not_covered]
- name: On 1 January 1986 Spain and Portugal are Member States
  on: 1986-01-01
  ship: {flag: ES, route: PT-US}
  expect:
    overall: [not_covered ES PT]
- name: On 31 December 1993 Iceland and Norway are not yet EEA States
  on: 1993-12-31
  ship: {flag: IS, route: NO-US}
  expect:
    overall: [not_covered]
- name: On 1 January 1994 Iceland and Norway are EEA States
  on: 1994-01-01
  ship: {flag: IS, route: NO-US}
  expect:
    overall: [not_covered IS NO]
- name: On 31 December 1994 Austria, Finland and Sweden are not yet Member States
  on: 1994-12-31
  ship: {flag: AT, route: FI-SE}
  expect:
    overall: [not_covered]
- name: On 1 January 1995 Austria, Finland and Sweden are Member States
  on: 1995-01-01
  ship: {flag: AT, route: FI-SE}
  expect:
    overall: [not_covered AT FI SE]
- name: On 30 April 1995 Liechtenstein is not yet an EEA State
  on: 1995-04-30
  ship: {flag: LI}
  expect:
    overall: [not_covered]
- name: On 1 May 1995 Liechtenstein is an EEA State
  on: 1995-05-01
  ship: {flag: LI}
  expect:
    overall: [not_covered LI]
- name: A ship said to meet the HSC Code, but not said to be a high-speed craft, draws a caution
  ship: {hsc_code_compliant: yes}
  expect:
    overall: [cautions craft_not_stated]
- name: A ship said to meet the HSC Code and to be a high-speed craft draws none
  ship: {hsc_code_compliant: yes, high_speed_craft: yes}
  expect:
    overall: [cautions]
- name: A ship said not to meet the HSC Code draws none
  ship: {hsc_code_compliant: no}
  expect:
    overall: [cautions]
- name: The length of a season without the kind of operation draws a caution
  ship: {season_months: 4}
  expect:
    overall: [cautions operation_not_stated]
- name: A seasonal wave height without the kind of operation draws a caution
  ship: {seasonal_wave_height: 2}
  expect:
    overall: [cautions operation_not_stated]
- name: The length of a season with the kind of operation draws none
  ship: {season_months: 4, operation: seasonal}
  expect:
    overall: [cautions]
- name: A ship laid down on 17 May 2003 can have met SOLAS 90 that day
  ship: {keel_laid: 2003-05-17, solas90_in_2003: yes}
  expect:
    overall: [cautions]
- name: A ship laid down on 18 May 2003 cannot have met SOLAS 90 the day before
  ship: {keel_laid: 2003-05-18, solas90_in_2003: yes}
  expect:
    overall: [cautions solas90_before_keel]
- name: Nor can the last existing ship, laid down on 30 September 2004
  ship: {keel_laid: 2004-09-30, solas90_in_2003: yes}
  expect:
    overall: [cautions solas90_before_keel]
- name: From a keel of 1 October 2004 that claim moves no date, and draws no caution
  ship: {keel_laid: 2004-10-01, solas90_in_2003: yes}
  expect:
    overall: [cautions]
- name: A ship of 2004 that is not said to have met SOLAS 90 draws no caution
  ship: {keel_laid: 2004-01-01, solas90_in_2003: no}
  expect:
    overall: [cautions]
- name: A ship that came uncertified on 4 December 2024 can have been certified under the earlier rules that day
  ship: {certified_under_earlier_rules: yes, previously_certified: no, entered_eu_service: 2024-12-04}
  expect:
    overall: [cautions]
- name: A later entrant that is certified by both accounts draws no caution
  ship: {certified_under_earlier_rules: yes, previously_certified: yes, entered_eu_service: 2025-06-01}
  expect:
    overall: [cautions]
- name: A later entrant that is uncertified by both accounts draws no caution
  ship: {certified_under_earlier_rules: no, previously_certified: no, entered_eu_service: 2025-06-01}
  expect:
    overall: [cautions]
# Article 6(4) and (5) turn on an entry after 5 December 2024 without an earlier certificate.
- name: A certificate of 4 December 2024 casts doubt on an entrant said to have had none
  ship: {previously_certified: no, certificate_issued: 2024-12-04, entered_eu_service: 2024-12-06}
  expect: {overall: [cautions certificate_before_entry]}
- name: A certificate of 5 December 2024 can be the one for that entry
  ship: {previously_certified: no, certificate_issued: 2024-12-05, entered_eu_service: 2024-12-06}
  expect: {overall: [cautions]}
- name: An older certificate does not matter to a ship in service on 5 December 2024
  ship: {previously_certified: no, certificate_issued: 2024-12-04, entered_eu_service: 2024-12-05}
  expect: {overall: [cautions]}
- name: An older certificate casts doubt on a ship that returns on 6 December 2024
  ship: {previously_certified: no, certificate_issued: 2012, entered_eu_service: 2004,
    returned_to_eu_service: 2024-12-06}
  expect: {overall: [cautions certificate_before_entry]}
- name: An older certificate does not matter to a ship that returns on 5 December 2024
  ship: {previously_certified: no, certificate_issued: 2012, entered_eu_service: 2004,
    returned_to_eu_service: 2024-12-05}
  expect: {overall: [cautions]}
- name: An entrant certified on 4 December 2024 is rightly said to have been certified
  ship: {previously_certified: yes, certificate_issued: 2024-12-04, entered_eu_service: 2024-12-06}
  expect: {overall: [cautions]}
- name: A certificate of 5 December 2024 may be wrongly counted as an earlier one
  ship: {previously_certified: yes, certificate_issued: 2024-12-05, entered_eu_service: 2024-12-06}
  expect: {overall: [cautions certificate_for_this_entry]}
- name: Counting it does not matter to a ship in service on 5 December 2024
  ship: {previously_certified: yes, certificate_issued: 2024-12-05, entered_eu_service: 2024-12-05}
  expect: {overall: [cautions]}
- name: Counting it matters to a ship that returns on 6 December 2024
  ship: {previously_certified: yes, certificate_issued: 2024-12-05, entered_eu_service: 2004,
    returned_to_eu_service: 2024-12-06}
  expect: {overall: [cautions certificate_for_this_entry]}
- name: Counting it does not matter to a ship that returns on 5 December 2024
  ship: {previously_certified: yes, certificate_issued: 2024-12-05, entered_eu_service: 2004,
    returned_to_eu_service: 2024-12-05}
  expect: {overall: [cautions]}
# Union law has been suspended in northern Cyprus since the accession on 1 May 2004.
- name: Northern Cyprus draws a caution from the day of accession
  on: 2004-05-01
  ship: {route: Famagusta-Mersin}
  expect: {overall: [cautions northern_cyprus]}
- name: Northern Cyprus draws none before there is Union law to suspend
  on: 2004-04-30
  ship: {route: Famagusta-Mersin}
  expect: {overall: [cautions]}
- name: An unnamed port of Cyprus on a route to Turkey draws a caution from the day of accession
  on: 2004-05-01
  ship: {route: CY-TR}
  expect: {overall: [cautions cyprus_port_not_placed]}
- name: That port draws none the day before
  on: 2004-04-30
  ship: {route: CY-TR}
  expect: {overall: [cautions]}
- name: A route from Cyprus to Lebanon draws none
  ship: {route: CY-LB}
  expect: {overall: [cautions]}
