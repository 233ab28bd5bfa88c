# Law that is known only by name, and the EEA's flags. Model-labelled from the lists of official citations.
base:
  on: 2026-12-20
  ship: {passengers: 900, keel_laid: 1995}
cases:
- name: Iceland's law is named for its flag
  on: 2006-01-01
  ship: {flag: IS, route: US-CA, passengers: 13}
  expect:
    overall: [law_not_held icelandic_transposition]
- name: Iceland's law is not named on the day before
  on: 2005-12-31
  ship: {flag: IS, route: US-CA}
  expect:
    overall: [law_not_held]
- name: Iceland's law is named for its ports, whatever the ship's size
  on: 2026-12-20
  ship: {flag: US, route: IS-DK, passengers: unknown}
  expect:
    overall: [law_not_held icelandic_transposition]
- name: Iceland's law is not named for twelve passengers
  on: 2026-12-20
  ship: {flag: IS, route: US-CA, passengers: 12}
  expect:
    overall: [law_not_held]
- name: Iceland's law is not named for a domestic route
  on: 2026-12-20
  ship: {flag: IS, route: US-US}
  expect:
    overall: [law_not_held]
- name: Romania's law is named for its flag
  on: 2006-05-02
  ship: {flag: RO, route: US-CA, passengers: 13}
  expect:
    overall: [law_not_held romanian_transposition]
- name: Romania's law is not named on the day before
  on: 2006-05-01
  ship: {flag: RO, route: US-CA}
  expect:
    overall: [law_not_held]
- name: Romania's law is named for its ports, whatever the ship's size
  on: 2026-12-20
  ship: {flag: US, route: RO-DK, passengers: unknown}
  expect:
    overall: [law_not_held romanian_transposition]
- name: Romania's law is not named for twelve passengers
  on: 2026-12-20
  ship: {flag: RO, route: US-CA, passengers: 12}
  expect:
    overall: [law_not_held]
- name: Romania's law is not named for a domestic route
  on: 2026-12-20
  ship: {flag: RO, route: US-US}
  expect:
    overall: [law_not_held]
- name: Slovenia's law is named for its flag
  on: 2025-01-01
  ship: {flag: SI, route: US-CA, passengers: 13}
  expect:
    overall: [law_not_held slovenian_transposition]
- name: Slovenia's law is not named on the day before
  on: 2024-12-31
  ship: {flag: SI, route: US-CA}
  expect:
    overall: [law_not_held]
- name: Slovenia's law is named for its ports, whatever the ship's size
  on: 2026-12-20
  ship: {flag: US, route: SI-DK, passengers: unknown}
  expect:
    overall: [law_not_held slovenian_transposition]
- name: Slovenia's law is not named for twelve passengers
  on: 2026-12-20
  ship: {flag: SI, route: US-CA, passengers: 12}
  expect:
    overall: [law_not_held]
- name: Slovenia's law is not named for a domestic route
  on: 2026-12-20
  ship: {flag: SI, route: US-US}
  expect:
    overall: [law_not_held]
- name: None of them is named for another State's ship elsewhere
  on: 2026-12-20
  ship: {flag: US, route: US-CA}
  expect:
    overall: [law_not_held]
- name: A Norwegian ship at a Member State's port is told of the EEA
  on: 2003-05-17
  ship: {flag: NO, route: NO-DK, passengers: 13}
  expect:
    overall: [cautions eea_flag]
- name: So is an Icelandic one of unknown size
  on: 2026-12-20
  ship: {flag: IS, route: DK-DE, passengers: unknown}
  expect:
    overall: [cautions eea_flag]
- name: Not before the Directive
  on: 2003-05-16
  ship: {flag: NO, route: NO-DK}
  expect:
    overall: [cautions]
- name: Not with twelve passengers
  on: 2026-12-20
  ship: {flag: NO, route: NO-DK, passengers: 12}
  expect:
    overall: [cautions]
- name: Not away from the Member States
  on: 2026-12-20
  ship: {flag: NO, route: NO-GB}
  expect:
    overall: [cautions]
- name: Nor is a Member State's ship
  on: 2026-12-20
  ship: {flag: DK, route: NO-DK}
  expect:
    overall: [cautions]
- name: Nor a third country's
  on: 2026-12-20
  ship: {flag: BS, route: NO-DK}
  expect:
    overall: [cautions]
- name: Greece's domestic decree of 1999 is named from the next year
  on: 2000-01-01
  ship: {flag: GR, route: GR-GR}
  expect:
    overall: [law_not_held greek_domestic_rules]
- name: It is not named before
  on: 1999-12-31
  ship: {flag: GR, route: GR-GR}
  expect:
    overall: [law_not_held]
- name: Italy's domestic decree of 2000 is named from the next year
  on: 2001-01-01
  ship: {flag: IT, route: IT-IT}
  expect:
    overall: [law_not_held italian_domestic_rules]
- name: That one is not named before either
  on: 2000-12-31
  ship: {flag: IT, route: IT-IT}
  expect:
    overall: [law_not_held]
