# Which ships and routes the Directive reaches, and from when. Model-labelled from the texts.
base:
  on: 2026-12-20
  ship: {flag: SE, route: SE-DE, passengers: 500, keel_laid: 1995, entered_eu_service: 1996, wave_heights: 3}
cases:
- name: In version 2003 a ship for 11 passengers is outside
  on: 2005-06-01
  ship: {passengers: 11, persons: 40}
  expect:
    eu-2003-25: [status not_applicable, because art-2-a]
- name: In version 2003 a ship for 12 passengers is outside
  on: 2005-06-01
  ship: {passengers: 12, persons: 40}
  expect:
    eu-2003-25: [status not_applicable, because art-2-a]
- name: In version 2003 a ship for 13 passengers is inside
  on: 2005-06-01
  ship: {passengers: 13, persons: 40}
  expect:
    eu-2003-25: [status applies, version 2003, provision art-7-2, force shall, because art-2-a, because art-2-j,
      because art-2-f]
- name: In version 2003 a ship without vehicle spaces is outside
  on: 2005-06-01
  ship: {ro_ro_spaces: no}
  expect:
    eu-2003-25: [status not_applicable, because art-2-a]
- name: In version 2003 occasional crossings are outside
  on: 2005-06-01
  ship: {regular_service: no}
  expect:
    eu-2003-25: [status not_applicable, because art-2-f, no duty carry_certificate]
- name: In version 2003 a craft under the HSC Code is outside
  on: 2005-06-01
  ship: {high_speed_craft: yes, hsc_code_compliant: yes}
  expect:
    eu-2003-25: [status not_applicable, because recital-26]
- name: In version 2005 a ship for 11 passengers is outside
  on: 2015-06-01
  ship: {passengers: 11, persons: 40}
  expect:
    eu-2003-25: [status not_applicable, because art-2-a]
- name: In version 2005 a ship for 12 passengers is outside
  on: 2015-06-01
  ship: {passengers: 12, persons: 40}
  expect:
    eu-2003-25: [status not_applicable, because art-2-a]
- name: In version 2005 a ship for 13 passengers is inside
  on: 2015-06-01
  ship: {passengers: 13, persons: 40}
  expect:
    eu-2003-25: [status applies, version 2005, provision art-7-2, force shall, because art-2-a, because art-2-j,
      because art-2-f]
- name: In version 2005 a ship without vehicle spaces is outside
  on: 2015-06-01
  ship: {ro_ro_spaces: no}
  expect:
    eu-2003-25: [status not_applicable, because art-2-a]
- name: In version 2005 occasional crossings are outside
  on: 2015-06-01
  ship: {regular_service: no}
  expect:
    eu-2003-25: [status not_applicable, because art-2-f, no duty carry_certificate]
- name: In version 2005 a craft under the HSC Code is outside
  on: 2015-06-01
  ship: {high_speed_craft: yes, hsc_code_compliant: yes}
  expect:
    eu-2003-25: [status not_applicable, because recital-26]
- name: In version 2023 a ship for 11 passengers is outside
  on: 2026-12-20
  ship: {passengers: 11, persons: 40}
  expect:
    eu-2003-25: [status not_applicable, because art-2-a]
- name: In version 2023 a ship for 12 passengers is outside
  on: 2026-12-20
  ship: {passengers: 12, persons: 40}
  expect:
    eu-2003-25: [status not_applicable, because art-2-a]
- name: In version 2023 a ship for 13 passengers is inside
  on: 2026-12-20
  ship: {passengers: 13, persons: 40}
  expect:
    eu-2003-25: [status applies, version 2023, provision art-6-6, force shall, because art-2-a, because art-2-j,
      because art-2-f]
- name: In version 2023 a ship without vehicle spaces is outside
  on: 2026-12-20
  ship: {ro_ro_spaces: no}
  expect:
    eu-2003-25: [status not_applicable, because art-2-a]
- name: In version 2023 occasional crossings are outside
  on: 2026-12-20
  ship: {regular_service: no}
  expect:
    eu-2003-25: [status not_applicable, because art-2-f, no duty carry_certificate]
- name: In version 2023 a craft under the HSC Code is outside
  on: 2026-12-20
  ship: {high_speed_craft: yes, hsc_code_compliant: yes}
  expect:
    eu-2003-25: [status not_applicable, because recital-26]
- name: A craft that falls short of the HSC Code is inside
  ship: {high_speed_craft: yes, hsc_code_compliant: no}
  expect:
    eu-2003-25: [provision art-6-6]
- name: Meeting the HSC Code does nothing for a conventional ship
  ship: {high_speed_craft: no, hsc_code_compliant: yes}
  expect:
    eu-2003-25: [provision art-6-6]
- name: A craft of unknown standing under the Code leaves the answer open
  ship: {high_speed_craft: yes}
  expect:
    eu-2003-25: [status undetermined, missing hsc_code_compliant]
- name: A route between two Member States carries no warning
  expect:
    eu-2003-25: [provision art-6-6, no notice domestic_extension, no notice eea_extension]
- name: One Member State port is enough, whatever the flag
  ship: {flag: BS, route: ES-MA}
  expect:
    eu-2003-25: [provision art-6-6, no notice domestic_extension, no notice eea_extension]
- name: A Member State flag does not bring in a route outside the Union
  ship: {route: TR-UA}
  expect:
    eu-2003-25: [status not_applicable, because art-2-j, no notice domestic_extension, no notice eea_extension]
- name: A domestic route is outside, with a warning
  ship: {route: SE-SE}
  expect:
    eu-2003-25: [status not_applicable, because art-2-j, notice domestic_extension under art-3-1,
      no notice eea_extension]
- name: A domestic route of a third country gets no warning
  ship: {route: TR-TR}
  expect:
    eu-2003-25: [status not_applicable, because art-2-j, no notice domestic_extension, no notice eea_extension]
- name: One foreign call makes a coastal route international
  ship: {route: SE-SE-DE}
  expect:
    eu-2003-25: [provision art-6-6, no notice domestic_extension, no notice eea_extension]
- name: Norway to Britain is outside, with a warning about the EEA
  ship: {route: NO-GB}
  expect:
    eu-2003-25: [status not_applicable, because art-2-j, notice eea_extension under art-3-1,
      no notice domestic_extension]
- name: Iceland to the Faroes is outside, with a warning about the EEA
  ship: {route: IS-FO}
  expect:
    eu-2003-25: [status not_applicable, because art-2-j, notice eea_extension under art-3-1,
      no notice domestic_extension]
- name: Norway to Denmark is inside without that warning
  ship: {route: NO-DK}
  expect:
    eu-2003-25: [provision art-6-6, no notice domestic_extension, no notice eea_extension]
- name: On 16 May 2003 the Directive is not yet in force
  on: 2003-05-16
  expect:
    eu-2003-25: [status not_in_force]
- name: On 17 May 2003 the Directive is in force
  on: 2003-05-17
  expect:
    eu-2003-25: [version 2003, provision art-7-2, notice transposition_pending under art-13]
- name: On 18 May 2003 the Directive is in force
  on: 2003-05-18
  expect:
    eu-2003-25: [version 2003, provision art-7-2, notice transposition_pending under art-13]
- name: On 16 November 2004 transposition is still pending
  on: 2004-11-16
  expect:
    eu-2003-25: [provision art-7-2, notice transposition_pending under art-13]
- name: On 17 November 2004 transposition is no longer pending
  on: 2004-11-17
  expect:
    eu-2003-25: [provision art-7-2, no notice transposition_pending]
- name: On 18 November 2004 transposition is no longer pending
  on: 2004-11-18
  expect:
    eu-2003-25: [provision art-7-2, no notice transposition_pending]
- name: A service that starts on 1 March 2026 is not reached on 28 February 2026
  on: 2026-02-28
  ship: {entered_eu_service: 2026-03-01, previously_certified: no, persons: 600}
  expect:
    eu-2003-25: [status not_applicable, notice not_yet_in_service]
- name: A keel of 1 March 2026 is not reached on 28 February 2026
  on: 2026-02-28
  ship: {keel_laid: 2026-03-01, entered_eu_service: unknown, persons: 600}
  expect:
    eu-2003-25: [status not_applicable, notice not_yet_in_service]
- name: A service that starts on 1 March 2026 is reached on 1 March 2026
  on: 2026-03-01
  ship: {entered_eu_service: 2026-03-01, previously_certified: no, persons: 600}
  expect:
    eu-2003-25: [provision art-6-5]
- name: A keel of 1 March 2026 is reached on 1 March 2026
  on: 2026-03-01
  ship: {keel_laid: 2026-03-01, entered_eu_service: unknown, persons: 600}
  expect:
    eu-2003-25: [provision art-6-2]
- name: A service that starts on 1 March 2026 is reached on 2 March 2026
  on: 2026-03-02
  ship: {entered_eu_service: 2026-03-01, previously_certified: no, persons: 600}
  expect:
    eu-2003-25: [provision art-6-5]
- name: A keel of 1 March 2026 is reached on 2 March 2026
  on: 2026-03-02
  ship: {keel_laid: 2026-03-01, entered_eu_service: unknown, persons: 600}
  expect:
    eu-2003-25: [provision art-6-2]
- name: A later start in the Union does not bar a route outside it
  ship: {flag: NO, route: NO-GB, entered_eu_service: 2027-01-01}
  expect:
    stockholm-1996: [provision art-2]
