# Ships for which a plausible answer is wrong: law that is not held, questions with a legal meaning, and geography.
# Model-labelled from the texts.
base:
  on: 2025-06-01
  ship: {flag: IT, route: IT-GR, passengers: 800, persons: 880, keel_laid: 2003}
cases:
- name: A UK inshore domestic ship is under regulations that are not held
  ship: {flag: GB, route: Wemyss Bay - Rothesay, keel_laid: 2005-06, domestic_class: C, beyond_coastal_limits: no}
  expect:
    gb-2004-2884: [status not_applicable, because reg-3-2-c]
    overall: [not_covered GB]
- name: A Norwegian domestic ship is under § 8B, and not under the Union's extension
  ship: {flag: NO, route: Bergen-Kirkenes, domestic_class: A, eea_service: earlier}
  expect:
    eu-2009-45: [text_held no, in_scope open, notice eea_domestic_not_held under domestic-voyage]
    no-2000-305: [provision sec-8b-4]
    overall: [not_covered]
- name: Danish domestic rules are not held
  ship: {flag: DK, route: DK-DK}
  expect:
    overall: [not_covered DK]
- name: Nor are they held under the Danish order of 2020
  on: 2024-12-04
  ship: {flag: DK, route: DK-DK}
  expect:
    overall: [not_covered DK, law_not_held danish_domestic_rules]
- name: Spanish domestic rules are not held
  ship: {flag: ES, route: Algeciras-Ceuta}
  expect:
    overall: [not_covered ES]
- name: A Danish international route is covered
  ship: {flag: DK, route: DK-ES}
  expect:
    overall: [not_covered]
- name: Norway to the United Kingdom turns on the EEA Agreement since 2021
  ship: {flag: NO, route: Bergen-Newcastle}
  expect:
    eu-2003-25: [because art-2-j, notice eea_extension under art-3-1]
    overall: [not_covered NO]
- name: The certificate for this entry leaves the ship an entrant
  ship: {entered_eu_service: 2025-04-01, certificate_issued: 2025-03-20, previously_certified: no}
  expect:
    eu-2003-25: [provision art-6-5]
    overall: [cautions]
- name: Counting that certificate as an earlier one draws a caution
  ship: {entered_eu_service: 2025-04-01, certificate_issued: 2025-03-20, previously_certified: yes}
  expect:
    overall: [cautions certificate_for_this_entry]
- name: An old certificate contradicts a ship said never to have had one
  ship: {entered_eu_service: 2025-04-01, certificate_issued: 2012, previously_certified: no}
  expect:
    overall: [cautions certificate_before_entry]
- name: An uncertified ship that returns is an entrant
  ship: &returning {flag: LU, route: ES-NO, persons: 2000, keel_laid: 1988, entered_eu_service: 1990,
    returned_to_eu_service: 2025-03-01, previously_certified: no}
  expect:
    eu-2003-25: [provision art-6-4]
    es-2024-587: [provision art-5-1]
    lu-2005-02-16: [provision art-5-3]
- name: On the other reading its earlier service keeps it under the earlier Annex I
  readings: {returning_ship: grandfathered}
  ship: *returning
  expect:
    eu-2003-25: [provision art-6-6]
    es-2024-587: [provision art-5-3]
    lu-2005-02-16: [provision art-5-4-3]
- name: A smaller one has the choice of Section
  ship: {entered_eu_service: 2004, returned_to_eu_service: 2024-12-06, previously_certified: no}
  expect:
    eu-2003-25: [provision art-6-5, duty record_standard under art-6-5]
- name: A certified ship that returns stays under the earlier Annex I
  ship: {entered_eu_service: 2008, returned_to_eu_service: 2025-03-01, previously_certified: yes}
  expect:
    eu-2003-25: [provision art-6-6]
- name: A return on 5 December 2024 is in time for the Directive, but not for Norway
  ship: {flag: NO, entered_eu_service: 2004, returned_to_eu_service: 2024-12-05, previously_certified: no}
  expect:
    eu-2003-25: [provision art-6-6]
    no-2014-1072: [provision sec-37-3-b]
- name: A returning ship that stayed in the EEA is no entrant for Norway
  ship: {flag: NO, entered_eu_service: 2004, returned_to_eu_service: 2025-03-01, eea_service: earlier}
  expect:
    no-2014-1072: [provision sec-37-4]
- name: Known service at a Norwegian port is EEA service
  ship: {flag: NO, route: NO-GB, in_service_on: 2022}
  expect:
    no-2014-1072: [provision sec-37-4]
- name: Norway's scope clause, and not § 37, leaves out other flags
  ship: {route: NO-DK}
  expect:
    no-2014-1072: [status not_applicable, because scope]
- name: A keel of August 2003 met no standard in May 2003
  on: 2008-06-01
  ship: {keel_laid: 2003-08, wave_heights: 2.5}
  expect:
    eu-2003-25: [provision art-7-2, comply_by 2010-10-01]
- name: A passenger-only Gibraltar craft has no standard, but is held to its certificate
  on: 2019-06-01
  ship: {flag: GI, route: GI-MA, keel_laid: 2010, high_speed_craft: yes, hsc_code_compliant: yes, ro_ro_spaces: no,
    wave_heights: 2.5, certificate_wave_height: 2}
  expect:
    gi-2006-022: [in_scope yes, provision reg-2-gibraltar-ship, no standard,
      finding certificate_wave_height_exceeded under reg-7-4]
- name: Gibraltar's regulation 7(4) holds in sheltered waters too
  ship: {flag: GI, route: GI-MA, wave_heights: 1.4, certificate_wave_height: 1}
  expect:
    gi-2006-022: [provision reg-6-4, finding certificate_wave_height_exceeded under reg-7-4]
- name: A single voyage is under the Stockholm Agreement until it is exempted
  on: 2001-03-01
  ship: &single {flag: SE, route: SE-DE, keel_laid: 1992, operation: single_voyage, regular_service: no}
  expect:
    stockholm-1996: [status applies, because art-4, notice single_voyage_exemption under art-4]
- name: The certificates topic gives that exemption
  on: 2001-03-01
  topic: certificates
  ship: *single
  expect:
    stockholm-1996: [duty exempt_single_voyage under art-4]
- name: A single voyage is not presumed a regular service
  ship: {operation: single_voyage}
  expect:
    eu-2003-25: [status not_applicable, because art-2-f]
- name: A short season needs the port States' agreement
  ship: {route: ES-MA, entered_eu_service: 2005, operation: seasonal, season_months: 4}
  expect:
    eu-2003-25: [notice port_states_must_agree under art-9-5]
    es-2024-587: [notice port_states_must_agree under art-10-2]
- name: So did a replacement before 2023
  on: 2012-06-01
  ship: {route: ES-MA, operation: replacement, wave_heights: 3}
  expect:
    eu-2003-25: [notice port_states_must_agree under art-9-4]
    es-2004-1861: [status applies, notice port_states_must_agree]
- name: So does an additional domestic ship
  on: 2012-06-01
  ship: {route: IT-IT, domestic_class: A, operation: additional_ship, wave_heights: 3}
  expect:
    eu-2009-45: [notice port_states_must_agree under art-9-4]
- name: Barriers are secured at sea
  topic: water-on-deck
  ship: {entered_eu_service: 2005}
  expect:
    eu-2003-25: [duty secure_barriers under annex-2-1-2.6-2]
- name: No reading takes the Stockholm Agreement to the Adriatic
  readings: {stockholm_country: area}
  ship: {flag: DK}
  expect:
    stockholm-1996: [status not_applicable, because art-1-d]
- name: Nor to Martinique, whatever is said of the port
  readings: {stockholm_country: area}
  ship: {flag: DK, route: MQ-LC, designated_port: yes}
  expect:
    stockholm-1996: [status not_applicable, because art-1-d]
- name: A French port on a route to Algeria is not presumed to be designated
  readings: {stockholm_country: area}
  ship: {flag: DK, route: Marseille-Algiers}
  expect:
    stockholm-1996: [status not_applicable, because art-1-d]
- name: A French port that is said to be designated counts on the wider reading
  readings: {stockholm_country: area}
  ship: {flag: DK, route: FR-MA, designated_port: yes}
  expect:
    stockholm-1996: [provision art-2]
- name: Famagusta is no Member State's port for the Directive
  ship: {route: Famagusta-Mersin}
  expect:
    eu-2003-25: [status not_applicable, because art-2-j]
    overall: [cautions northern_cyprus]
- name: Nor is Kyrenia, by its UN/LOCODE
  ship: {route: CYKYR-TRMER}
  expect:
    eu-2003-25: [status not_applicable, because art-2-j]
- name: A route from Cyprus to Turkey draws a caution
  ship: {route: CY-TR, entered_eu_service: 2005}
  expect:
    eu-2003-25: [provision art-6-6]
    overall: [cautions cyprus_port_not_placed]
- name: Tromsø to Longyearbyen stays within Norway
  ship: {flag: NO, route: Tromsø-Longyearbyen}
  expect:
    stockholm-1996: [status not_applicable, because art-1-a]
    no-2014-1072: [status not_applicable, because sec-37-1]
- name: Denmark to the Faroes is domestic on one reading
  readings: {danish_realm_voyage: domestic}
  ship: {route: DK-FO}
  expect:
    eu-2003-25: [status not_applicable, because art-2-j]
- name: The United Kingdom to Jersey is domestic on one reading
  on: 2019-06-01
  readings: {crown_dependency_voyage: domestic}
  ship: {route: GB-JE}
  expect:
    eu-2003-25: [status not_applicable, because art-2-j]
- name: Denmark to Greenland is domestic on one reading
  readings: {danish_realm_voyage: domestic}
  ship: {route: DK-GL}
  expect:
    eu-2003-25: [status not_applicable, because art-2-j]
- name: The United Kingdom to Guernsey and the Isle of Man is domestic on one reading
  on: 2019-06-01
  readings: {crown_dependency_voyage: domestic}
  ship: {route: GG-GB-IM}
  expect:
    eu-2003-25: [status not_applicable, because art-2-j]
- name: The EEA Agreement does not carry the Directive to Svalbard
  ship: {route: SJ-RU}
  expect:
    eu-2003-25: [status not_applicable, because art-2-j, no notice eea_extension]
- name: A voyage within Svalbard is not domestic to the EEA
  ship: {route: SJ-SJ, domestic_class: A}
  expect:
    eu-2009-45: [status not_applicable, because domestic-voyage, no notice eea_domestic_not_held]
- name: No extension to the EEA could reach a Norwegian domestic ship without ro-ro spaces
  ship: {route: NO-NO, domestic_class: A, ro_ro_spaces: no}
  expect:
    eu-2009-45: [status not_applicable, because domestic-voyage, no notice eea_domestic_not_held]
