# Law that is known only by name. Model-labelled from the dates of the official gazettes and registers, and from SOLAS
# regulation I/2, by which a passenger ship carries more than 12 passengers. Where only an instrument's year is known,
# it is sure to exist from the next 1 January.
base:
  on: 2026-12-20
  ship: {flag: BS, passengers: 13}
cases:
# Transpositions. The flag alone is tested on the first day, and the ports together.
- name: Belgium's royal decree is named for its flag on 21 November 2005
  on: 2005-11-21
  ship: {flag: BE, route: BS-US}
  expect: {overall: [law_not_held belgian_transposition]}
- name: Belgium's royal decree is not named the day before
  on: 2005-11-20
  ship: {flag: BE, route: BS-US}
  expect: {overall: [law_not_held]}
- name: Belgium's royal decree is not named for a domestic voyage
  ship: {flag: BE, route: US-US}
  expect: {overall: [law_not_held]}
- name: Estonia's regulation 90 is named for its flag on 21 August 2005
  on: 2005-08-21
  ship: {flag: EE, route: BS-US}
  expect: {overall: [law_not_held estonian_transposition]}
- name: Estonia's regulation 90 is not named the day before
  on: 2005-08-20
  ship: {flag: EE, route: BS-US}
  expect: {overall: [law_not_held]}
- name: Estonia's regulation 90 is not named for a domestic voyage
  ship: {flag: EE, route: US-US}
  expect: {overall: [law_not_held]}
- name: Ireland's instrument of 2004 is named for its flag on 1 January 2005
  on: 2005-01-01
  ship: {flag: IE, route: BS-US}
  expect: {overall: [law_not_held irish_transposition]}
- name: Ireland's instrument of 2004 is not named the day before
  on: 2004-12-31
  ship: {flag: IE, route: BS-US}
  expect: {overall: [law_not_held]}
- name: Ireland's instrument of 2004 is not named for a domestic voyage
  ship: {flag: IE, route: US-US}
  expect: {overall: [law_not_held]}
- name: Lithuania's order 3-197 is named for its flag on 10 May 2005
  on: 2005-05-10
  ship: {flag: LT, route: BS-US}
  expect: {overall: [law_not_held lithuanian_transposition]}
- name: Lithuania's order 3-197 is not named the day before
  on: 2005-05-09
  ship: {flag: LT, route: BS-US}
  expect: {overall: [law_not_held]}
- name: Lithuania's order 3-197 is not named for a domestic voyage
  ship: {flag: LT, route: US-US}
  expect: {overall: [law_not_held]}
- name: Malta's legal notice of 2005 is named for its flag on 1 January 2006
  on: 2006-01-01
  ship: {flag: MT, route: BS-US}
  expect: {overall: [law_not_held maltese_transposition]}
- name: Malta's legal notice of 2005 is not named the day before
  on: 2005-12-31
  ship: {flag: MT, route: BS-US}
  expect: {overall: [law_not_held]}
- name: Malta's legal notice of 2005 is not named for a domestic voyage
  ship: {flag: MT, route: US-US}
  expect: {overall: [law_not_held]}
- name: Sweden's regulation of 2009 is named for its flag on 1 January 2010
  on: 2010-01-01
  ship: {flag: SE, route: BS-US}
  expect: {overall: [law_not_held swedish_transposition]}
- name: Sweden's regulation of 2009 is not named the day before
  on: 2009-12-31
  ship: {flag: SE, route: BS-US}
  expect: {overall: [law_not_held]}
- name: Sweden's regulation of 2009 is not named for a domestic voyage
  ship: {flag: SE, route: US-US}
  expect: {overall: [law_not_held]}
- name: A call at each of the six States names the law of each
  ship: {route: BE-EE-IE-LT-MT-SE}
  expect:
    overall: [law_not_held belgian_transposition estonian_transposition irish_transposition lithuanian_transposition
      maltese_transposition swedish_transposition]
- name: All six are named where the number of passengers is not known
  ship: {route: BE-EE-IE-LT-MT-SE, passengers: unknown}
  expect:
    overall: [law_not_held belgian_transposition estonian_transposition irish_transposition lithuanian_transposition
      maltese_transposition swedish_transposition]
- name: None of the six is named for a ship of 12 passengers
  ship: {route: BE-EE-IE-LT-MT-SE, passengers: 12}
  expect: {overall: [law_not_held]}
# The EEA Agreement may carry the Directive to Norway and Iceland, but not before the Directive is in force.
- name: The EEA Agreement is named for Norway and Iceland on 17 May 2003
  on: 2003-05-17
  ship: {route: NO-IS}
  expect: {overall: [law_not_held eea_extension_to_norway eea_extension_to_iceland]}
- name: The EEA Agreement is not named on 16 May 2003
  on: 2003-05-16
  ship: {route: NO-IS}
  expect: {overall: [law_not_held]}
- name: The EEA Agreement is named where the number of passengers is not known
  ship: {route: NO-IS, passengers: unknown}
  expect: {overall: [law_not_held eea_extension_to_norway eea_extension_to_iceland icelandic_transposition]}
- name: The EEA Agreement is not named for a ship of 12 passengers
  ship: {route: NO-IS, passengers: 12}
  expect: {overall: [law_not_held]}
- name: A call in Denmark brings the Directive in without the EEA Agreement
  ship: {route: NO-IS-DK}
  expect: {overall: [law_not_held icelandic_transposition]}
- name: Svalbard is outside the EEA
  ship: {route: SJ-RU}
  expect: {overall: [law_not_held]}
- name: The Directive is not carried to a voyage within Iceland
  ship: {route: IS-IS}
  expect: {overall: [law_not_held]}
# Domestic voyages, which a ship can make in one State only.
- name: Within Cyprus, the domestic rules are named for 13 passengers
  ship: {route: CY-CY}
  expect: {overall: [law_not_held cypriot_domestic_rules]}
- name: Within Cyprus, they are named for an unknown number
  ship: {route: CY-CY, passengers: unknown}
  expect: {overall: [law_not_held cypriot_domestic_rules]}
- name: Within Cyprus, they are not named for 12
  ship: {route: CY-CY, passengers: 12}
  expect: {overall: [law_not_held]}
- name: Within Germany, the domestic rules are named for 13 passengers
  ship: {route: DE-DE}
  expect: {overall: [law_not_held german_domestic_rules]}
- name: Within Germany, they are named for an unknown number
  ship: {route: DE-DE, passengers: unknown}
  expect: {overall: [law_not_held german_domestic_rules]}
- name: Within Germany, they are not named for 12
  ship: {route: DE-DE, passengers: 12}
  expect: {overall: [law_not_held]}
- name: Within Denmark, the domestic rules are named for 13 passengers
  ship: {route: DK-DK}
  expect: {overall: [law_not_held danish_domestic_rules]}
- name: Within Denmark, they are named for an unknown number
  ship: {route: DK-DK, passengers: unknown}
  expect: {overall: [law_not_held danish_domestic_rules]}
- name: Within Denmark, they are not named for 12
  ship: {route: DK-DK, passengers: 12}
  expect: {overall: [law_not_held]}
- name: Within Finland, the domestic rules are named for 13 passengers
  ship: {route: FI-FI}
  expect: {overall: [law_not_held finnish_domestic_rules]}
- name: Within Finland, they are named for an unknown number
  ship: {route: FI-FI, passengers: unknown}
  expect: {overall: [law_not_held finnish_domestic_rules]}
- name: Within Finland, they are not named for 12
  ship: {route: FI-FI, passengers: 12}
  expect: {overall: [law_not_held]}
- name: Within France, the domestic rules are named for 13 passengers
  ship: {route: FR-FR}
  expect: {overall: [law_not_held french_domestic_rules]}
- name: Within France, they are named for an unknown number
  ship: {route: FR-FR, passengers: unknown}
  expect: {overall: [law_not_held french_domestic_rules]}
- name: Within France, they are not named for 12
  ship: {route: FR-FR, passengers: 12}
  expect: {overall: [law_not_held]}
- name: Within Greece, the domestic rules are named for 13 passengers
  ship: {route: GR-GR}
  expect: {overall: [law_not_held greek_domestic_rules]}
- name: Within Greece, they are named for an unknown number
  ship: {route: GR-GR, passengers: unknown}
  expect: {overall: [law_not_held greek_domestic_rules]}
- name: Within Greece, they are not named for 12
  ship: {route: GR-GR, passengers: 12}
  expect: {overall: [law_not_held]}
- name: Within Italy, the domestic rules are named for 13 passengers
  ship: {route: IT-IT}
  expect: {overall: [law_not_held italian_domestic_rules]}
- name: Within Italy, they are named for an unknown number
  ship: {route: IT-IT, passengers: unknown}
  expect: {overall: [law_not_held italian_domestic_rules]}
- name: Within Italy, they are not named for 12
  ship: {route: IT-IT, passengers: 12}
  expect: {overall: [law_not_held]}
- name: Within Latvia, the domestic rules are named for 13 passengers
  ship: {route: LV-LV}
  expect: {overall: [law_not_held latvian_domestic_rules]}
- name: Within Latvia, they are named for an unknown number
  ship: {route: LV-LV, passengers: unknown}
  expect: {overall: [law_not_held latvian_domestic_rules]}
- name: Within Latvia, they are not named for 12
  ship: {route: LV-LV, passengers: 12}
  expect: {overall: [law_not_held]}
- name: Within the Netherlands, the domestic rules are named for 13 passengers
  ship: {route: NL-NL}
  expect: {overall: [law_not_held dutch_domestic_rules]}
- name: Within the Netherlands, they are named for an unknown number
  ship: {route: NL-NL, passengers: unknown}
  expect: {overall: [law_not_held dutch_domestic_rules]}
- name: Within the Netherlands, they are not named for 12
  ship: {route: NL-NL, passengers: 12}
  expect: {overall: [law_not_held]}
- name: Within Portugal, the domestic rules are named for 13 passengers
  ship: {route: PT-PT}
  expect: {overall: [law_not_held portuguese_domestic_rules]}
- name: Within Portugal, they are named for an unknown number
  ship: {route: PT-PT, passengers: unknown}
  expect: {overall: [law_not_held portuguese_domestic_rules]}
- name: Within Portugal, they are not named for 12
  ship: {route: PT-PT, passengers: 12}
  expect: {overall: [law_not_held]}
- name: Within Spain, the domestic rules are named for 13 passengers from 16 November 2004
  on: 2004-11-16
  ship: {route: ES-ES}
  expect: {overall: [law_not_held domestic_rules_not_held]}
- name: Within Spain, they are not named the day before
  on: 2004-11-15
  ship: {route: ES-ES}
  expect: {overall: [law_not_held]}
- name: Within Spain, they are named for an unknown number
  ship: {route: ES-ES, passengers: unknown}
  expect: {overall: [law_not_held domestic_rules_not_held]}
- name: Within Spain, they are not named for 12
  ship: {route: ES-ES, passengers: 12}
  expect: {overall: [law_not_held]}
- name: Within the United Kingdom, the domestic rules are named for 13 passengers from 29 November 2004
  on: 2004-11-29
  ship: {route: GB-GB}
  expect: {overall: [law_not_held uk_domestic_rules]}
- name: Within the United Kingdom, they are not named before SI 2004/2883 inserts regulation 7A
  on: 2004-11-28
  ship: {route: GB-GB}
  expect: {overall: [law_not_held]}
- name: Within the United Kingdom, they are named for an unknown number
  ship: {route: GB-GB, passengers: unknown}
  expect: {overall: [law_not_held uk_domestic_rules]}
- name: Within the United Kingdom, they are not named for 12
  ship: {route: GB-GB, passengers: 12}
  expect: {overall: [law_not_held]}
- name: Within Norway before the amendment of 2024, the domestic rules are named for 13 passengers from 2 December 2004
  on: 2004-12-02
  ship: {route: NO-NO}
  expect: {overall: [law_not_held norwegian_domestic_rules]}
- name: Within Norway before the amendment of 2024, they are not named the day before
  on: 2004-12-01
  ship: {route: NO-NO}
  expect: {overall: [law_not_held]}
- name: Within Norway before the amendment of 2024, they are named for an unknown number
  on: 2020-06-01
  ship: {route: NO-NO, passengers: unknown}
  expect: {overall: [law_not_held norwegian_domestic_rules]}
- name: Within Norway before the amendment of 2024, they are not named for 12
  on: 2020-06-01
  ship: {route: NO-NO, passengers: 12}
  expect: {overall: [law_not_held]}
- name: For a foreign ship within Norway, the domestic rules are named for 13 passengers
  ship: {route: NO-NO}
  expect: {overall: [law_not_held norwegian_rules_for_foreign_ships]}
- name: For a foreign ship within Norway, they are named for an unknown number
  ship: {route: NO-NO, passengers: unknown}
  expect: {overall: [law_not_held norwegian_rules_for_foreign_ships]}
- name: For a foreign ship within Norway, they are not named for 12
  ship: {route: NO-NO, passengers: 12}
  expect: {overall: [law_not_held]}
- name: A voyage through all these States is domestic in none
  on: 2020-06-01
  ship: {route: CY-DE-DK-ES-FI-FR-GB-GR-IT-LV-NL-NO-PT}
  expect: {overall: [law_not_held]}
- name: A foreign ship between Norway and Denmark is on no domestic voyage
  ship: {route: NO-DK}
  expect: {overall: [law_not_held]}
# France rewrote its chapter in January 2025.
- name: The French text of 2025 is named for 13 passengers
  ship: {route: FR-MA}
  expect: {overall: [law_not_held french_text_of_2025]}
- name: The French text of 2025 is named for an unknown number
  ship: {route: FR-MA, passengers: unknown}
  expect: {overall: [law_not_held french_text_of_2025]}
- name: The French text of 2025 is not named for 12
  ship: {route: FR-MA, passengers: 12}
  expect: {overall: [law_not_held]}
# By Article 2(a) the Directive is only for a ship with ro-ro or special category spaces, and so is what passes it on.
- name: No transposition is named for a passenger ship without ro-ro spaces
  ship: {route: BE-EE-IE-LT-MT-RO-SI-SE, ro_ro_spaces: no}
  expect:
    overall: [law_not_held]
- name: Neither the EEA Agreement nor Iceland's law is named for a ship without ro-ro spaces
  ship: {route: NO-IS, ro_ro_spaces: no}
  expect:
    overall: [law_not_held]
