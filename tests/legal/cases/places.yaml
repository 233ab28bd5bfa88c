# Accessions, withdrawals and territories, on the days around each date. Model-labelled from the texts.
base:
  on: 2026-12-20
  ship: {flag: BS, route: SE-DE, passengers: 500, keel_laid: 1990, entered_eu_service: 1995, solas90_in_2003: no,
    wave_heights: 3}
cases:
- name: Belgium is a Member State from the first day of the Directive
  on: 2003-05-17
  ship: {flag: BE}
  expect:
    eu-2003-25: [duty carry_certificate under art-8-1, no duty port_state_check]
- name: Germany is a Member State from the first day of the Directive
  on: 2003-05-17
  ship: {flag: DE}
  expect:
    eu-2003-25: [duty carry_certificate under art-8-1, no duty port_state_check]
- name: France is a Member State from the first day of the Directive
  on: 2003-05-17
  ship: {flag: FR}
  expect:
    eu-2003-25: [duty carry_certificate under art-8-1, no duty port_state_check]
- name: Italy is a Member State from the first day of the Directive
  on: 2003-05-17
  ship: {flag: IT}
  expect:
    eu-2003-25: [duty carry_certificate under art-8-1, no duty port_state_check]
- name: Luxembourg is a Member State from the first day of the Directive
  on: 2003-05-17
  ship: {flag: LU}
  expect:
    eu-2003-25: [duty carry_certificate under art-8-1, no duty port_state_check]
- name: The Netherlands is a Member State from the first day of the Directive
  on: 2003-05-17
  ship: {flag: NL}
  expect:
    eu-2003-25: [duty carry_certificate under art-8-1, no duty port_state_check]
- name: Denmark is a Member State from the first day of the Directive
  on: 2003-05-17
  ship: {flag: DK}
  expect:
    eu-2003-25: [duty carry_certificate under art-8-1, no duty port_state_check]
- name: Ireland is a Member State from the first day of the Directive
  on: 2003-05-17
  ship: {flag: IE}
  expect:
    eu-2003-25: [duty carry_certificate under art-8-1, no duty port_state_check]
- name: Greece is a Member State from the first day of the Directive
  on: 2003-05-17
  ship: {flag: GR}
  expect:
    eu-2003-25: [duty carry_certificate under art-8-1, no duty port_state_check]
- name: Spain is a Member State from the first day of the Directive
  on: 2003-05-17
  ship: {flag: ES}
  expect:
    eu-2003-25: [duty carry_certificate under art-8-1, no duty port_state_check]
- name: Portugal is a Member State from the first day of the Directive
  on: 2003-05-17
  ship: {flag: PT}
  expect:
    eu-2003-25: [duty carry_certificate under art-8-1, no duty port_state_check]
- name: Austria is a Member State from the first day of the Directive
  on: 2003-05-17
  ship: {flag: AT}
  expect:
    eu-2003-25: [duty carry_certificate under art-8-1, no duty port_state_check]
- name: Finland is a Member State from the first day of the Directive
  on: 2003-05-17
  ship: {flag: FI}
  expect:
    eu-2003-25: [duty carry_certificate under art-8-1, no duty port_state_check]
- name: Sweden is a Member State from the first day of the Directive
  on: 2003-05-17
  ship: {flag: SE}
  expect:
    eu-2003-25: [duty carry_certificate under art-8-1, no duty port_state_check]
- name: Czechia is a Member State from 1 May 2004
  on: 2004-05-01
  ship: {flag: CZ}
  expect:
    eu-2003-25: [duty carry_certificate under art-8-1, no duty port_state_check]
- name: Estonia is a Member State from 1 May 2004
  on: 2004-05-01
  ship: {flag: EE}
  expect:
    eu-2003-25: [duty carry_certificate under art-8-1, no duty port_state_check]
- name: Hungary is a Member State from 1 May 2004
  on: 2004-05-01
  ship: {flag: HU}
  expect:
    eu-2003-25: [duty carry_certificate under art-8-1, no duty port_state_check]
- name: Lithuania is a Member State from 1 May 2004
  on: 2004-05-01
  ship: {flag: LT}
  expect:
    eu-2003-25: [duty carry_certificate under art-8-1, no duty port_state_check]
- name: Latvia is a Member State from 1 May 2004
  on: 2004-05-01
  ship: {flag: LV}
  expect:
    eu-2003-25: [duty carry_certificate under art-8-1, no duty port_state_check]
- name: Malta is a Member State from 1 May 2004
  on: 2004-05-01
  ship: {flag: MT}
  expect:
    eu-2003-25: [duty carry_certificate under art-8-1, no duty port_state_check]
- name: Poland is a Member State from 1 May 2004
  on: 2004-05-01
  ship: {flag: PL}
  expect:
    eu-2003-25: [duty carry_certificate under art-8-1, no duty port_state_check]
- name: Slovenia is a Member State from 1 May 2004
  on: 2004-05-01
  ship: {flag: SI}
  expect:
    eu-2003-25: [duty carry_certificate under art-8-1, no duty port_state_check]
- name: Slovakia is a Member State from 1 May 2004
  on: 2004-05-01
  ship: {flag: SK}
  expect:
    eu-2003-25: [duty carry_certificate under art-8-1, no duty port_state_check]
- name: On 30 April 2004 a port of Cyprus is outside the Union
  on: 2004-04-30
  ship: {route: CY-TR}
  expect:
    eu-2003-25: [status not_applicable, because art-2-j]
- name: On 1 May 2004 a port of Cyprus is inside the Union
  on: 2004-05-01
  ship: {route: CY-TR}
  expect:
    eu-2003-25: [provision art-7-2]
- name: On 2 May 2004 a port of Cyprus is inside the Union
  on: 2004-05-02
  ship: {route: CY-TR}
  expect:
    eu-2003-25: [provision art-7-2]
- name: On 31 December 2006 a port of Bulgaria is outside the Union
  on: 2006-12-31
  ship: {route: BG-TR}
  expect:
    eu-2003-25: [status not_applicable, because art-2-j]
- name: On 1 January 2007 a port of Bulgaria is inside the Union
  on: 2007-01-01
  ship: {route: BG-TR}
  expect:
    eu-2003-25: [provision art-7-2]
- name: On 2 January 2007 a port of Bulgaria is inside the Union
  on: 2007-01-02
  ship: {route: BG-TR}
  expect:
    eu-2003-25: [provision art-7-2]
- name: On 31 December 2006 a port of Romania is outside the Union
  on: 2006-12-31
  ship: {route: RO-TR}
  expect:
    eu-2003-25: [status not_applicable, because art-2-j]
- name: On 1 January 2007 a port of Romania is inside the Union
  on: 2007-01-01
  ship: {route: RO-TR}
  expect:
    eu-2003-25: [provision art-7-2]
- name: On 2 January 2007 a port of Romania is inside the Union
  on: 2007-01-02
  ship: {route: RO-TR}
  expect:
    eu-2003-25: [provision art-7-2]
- name: On 30 June 2013 a port of Croatia is outside the Union
  on: 2013-06-30
  ship: {route: HR-TR}
  expect:
    eu-2003-25: [status not_applicable, because art-2-j]
- name: On 1 July 2013 a port of Croatia is inside the Union
  on: 2013-07-01
  ship: {route: HR-TR}
  expect:
    eu-2003-25: [provision art-7-2]
- name: On 2 July 2013 a port of Croatia is inside the Union
  on: 2013-07-02
  ship: {route: HR-TR}
  expect:
    eu-2003-25: [provision art-7-2]
- name: On 31 December 2013 a port of Mayotte is outside the Union
  on: 2013-12-31
  ship: {route: YT-TR}
  expect:
    eu-2003-25: [status not_applicable, because art-2-j]
- name: On 1 January 2014 a port of Mayotte is inside the Union
  on: 2014-01-01
  ship: {route: YT-TR}
  expect:
    eu-2003-25: [provision art-7-2]
- name: On 2 January 2014 a port of Mayotte is inside the Union
  on: 2014-01-02
  ship: {route: YT-TR}
  expect:
    eu-2003-25: [provision art-7-2]
- name: On 30 December 2020 the flag of the United Kingdom still counts as a Member State flag
  on: 2020-12-30
  ship: {flag: GB}
  expect:
    eu-2003-25: [duty carry_certificate under art-8-1, no duty port_state_check]
- name: On 30 December 2020 a port of the United Kingdom is inside the Union
  on: 2020-12-30
  ship: {route: GB-MA}
  expect:
    eu-2003-25: [provision art-7-2]
- name: On 31 December 2020 the flag of the United Kingdom still counts as a Member State flag
  on: 2020-12-31
  ship: {flag: GB}
  expect:
    eu-2003-25: [duty carry_certificate under art-8-1, no duty port_state_check]
- name: On 31 December 2020 a port of the United Kingdom is inside the Union
  on: 2020-12-31
  ship: {route: GB-MA}
  expect:
    eu-2003-25: [provision art-7-2]
- name: On 1 January 2021 the flag of the United Kingdom no longer counts as a Member State flag
  on: 2021-01-01
  ship: {flag: GB}
  expect:
    eu-2003-25: [duty port_state_check under art-3-2, no duty carry_certificate]
- name: On 1 January 2021 a port of the United Kingdom is outside the Union
  on: 2021-01-01
  ship: {route: GB-MA}
  expect:
    eu-2003-25: [status not_applicable, because art-2-j]
- name: On 30 December 2020 the flag of Gibraltar still counts as a Member State flag
  on: 2020-12-30
  ship: {flag: GI}
  expect:
    eu-2003-25: [duty carry_certificate under art-8-1, no duty port_state_check]
- name: On 30 December 2020 a port of Gibraltar is inside the Union
  on: 2020-12-30
  ship: {route: GI-MA}
  expect:
    eu-2003-25: [provision art-7-2]
- name: On 31 December 2020 the flag of Gibraltar still counts as a Member State flag
  on: 2020-12-31
  ship: {flag: GI}
  expect:
    eu-2003-25: [duty carry_certificate under art-8-1, no duty port_state_check]
- name: On 31 December 2020 a port of Gibraltar is inside the Union
  on: 2020-12-31
  ship: {route: GI-MA}
  expect:
    eu-2003-25: [provision art-7-2]
- name: On 1 January 2021 the flag of Gibraltar no longer counts as a Member State flag
  on: 2021-01-01
  ship: {flag: GI}
  expect:
    eu-2003-25: [duty port_state_check under art-3-2, no duty carry_certificate]
- name: On 1 January 2021 a port of Gibraltar is outside the Union
  on: 2021-01-01
  ship: {route: GI-MA}
  expect:
    eu-2003-25: [status not_applicable, because art-2-j]
- name: Åland to Finland is a domestic route
  ship: {route: AX-FI}
  expect:
    eu-2003-25: [status not_applicable, because art-2-j, notice domestic_extension]
- name: French Guiana to France is a domestic route
  ship: {route: GF-FR}
  expect:
    eu-2003-25: [status not_applicable, because art-2-j, notice domestic_extension]
- name: Guadeloupe to France is a domestic route
  ship: {route: GP-FR}
  expect:
    eu-2003-25: [status not_applicable, because art-2-j, notice domestic_extension]
- name: Saint Martin to France is a domestic route
  ship: {route: MF-FR}
  expect:
    eu-2003-25: [status not_applicable, because art-2-j, notice domestic_extension]
- name: Martinique to France is a domestic route
  ship: {route: MQ-FR}
  expect:
    eu-2003-25: [status not_applicable, because art-2-j, notice domestic_extension]
- name: Réunion to France is a domestic route
  ship: {route: RE-FR}
  expect:
    eu-2003-25: [status not_applicable, because art-2-j, notice domestic_extension]
- name: Mayotte to France is a domestic route
  ship: {route: YT-FR}
  expect:
    eu-2003-25: [status not_applicable, because art-2-j, notice domestic_extension]
- name: Åland to Sweden is international, and its flag is Finnish
  ship: {flag: AX, route: AX-SE}
  expect:
    eu-2003-25: [duty carry_certificate under art-8-1, no duty port_state_check]
    stockholm-1996: [provision art-2]
- name: The Faroes to Denmark is international, and the flag is not a Member State flag
  on: 2015-06-01
  ship: {flag: FO, route: FO-DK}
  expect:
    eu-2003-25: [duty port_state_check under art-3-2, no duty carry_certificate]
- name: Greenland to Denmark is international, and the flag is not a Member State flag
  on: 2015-06-01
  ship: {flag: GL, route: GL-DK}
  expect:
    eu-2003-25: [duty port_state_check under art-3-2, no duty carry_certificate]
- name: Jersey to France is international, and the flag is not a Member State flag
  on: 2015-06-01
  ship: {flag: JE, route: JE-FR}
  expect:
    eu-2003-25: [duty port_state_check under art-3-2, no duty carry_certificate]
- name: Guernsey to France is international, and the flag is not a Member State flag
  on: 2015-06-01
  ship: {flag: GG, route: GG-FR}
  expect:
    eu-2003-25: [duty port_state_check under art-3-2, no duty carry_certificate]
- name: The Isle of Man to France is international, and the flag is not a Member State flag
  on: 2015-06-01
  ship: {flag: IM, route: IM-FR}
  expect:
    eu-2003-25: [duty port_state_check under art-3-2, no duty carry_certificate]
- name: On 31 July 2007 a port of Bulgaria is outside the EEA
  on: 2007-07-31
  ship: {flag: GI, route: BG-TR}
  expect:
    gi-2006-022: [status not_applicable, because reg-2-international-voyage]
- name: On 1 August 2007 a port of Bulgaria is inside the EEA
  on: 2007-08-01
  ship: {flag: GI, route: BG-TR}
  expect:
    gi-2006-022: [provision reg-6-2]
- name: On 2 August 2007 a port of Bulgaria is inside the EEA
  on: 2007-08-02
  ship: {flag: GI, route: BG-TR}
  expect:
    gi-2006-022: [provision reg-6-2]
- name: On 31 July 2007 a port of Romania is outside the EEA
  on: 2007-07-31
  ship: {flag: GI, route: RO-TR}
  expect:
    gi-2006-022: [status not_applicable, because reg-2-international-voyage]
- name: On 1 August 2007 a port of Romania is inside the EEA
  on: 2007-08-01
  ship: {flag: GI, route: RO-TR}
  expect:
    gi-2006-022: [provision reg-6-2]
- name: On 2 August 2007 a port of Romania is inside the EEA
  on: 2007-08-02
  ship: {flag: GI, route: RO-TR}
  expect:
    gi-2006-022: [provision reg-6-2]
- name: On 11 April 2014 a port of Croatia is outside the EEA
  on: 2014-04-11
  ship: {flag: GI, route: HR-TR}
  expect:
    gi-2006-022: [status not_applicable, because reg-2-international-voyage]
- name: On 12 April 2014 a port of Croatia is inside the EEA
  on: 2014-04-12
  ship: {flag: GI, route: HR-TR}
  expect:
    gi-2006-022: [provision reg-6-2]
- name: On 13 April 2014 a port of Croatia is inside the EEA
  on: 2014-04-13
  ship: {flag: GI, route: HR-TR}
  expect:
    gi-2006-022: [provision reg-6-2]
- name: Norway is inside the EEA
  ship: {flag: GI, route: NO-FO}
  expect:
    gi-2006-022: [provision reg-6-2]
- name: Iceland is inside the EEA
  ship: {flag: GI, route: IS-FO}
  expect:
    gi-2006-022: [provision reg-6-2]
- name: Liechtenstein is inside the EEA
  ship: {flag: GI, route: LI-FO}
  expect:
    gi-2006-022: [provision reg-6-2]
- name: Svalbard is outside the EEA
  ship: {flag: GI, route: SJ-FO}
  expect:
    gi-2006-022: [status not_applicable, because reg-2-international-voyage]
- name: On 31 December 2020 a British port is inside the EEA
  on: 2020-12-31
  ship: {flag: GI, route: GB-FO}
  expect:
    gi-2006-022: [provision reg-6-2]
- name: On 1 January 2021 a British port is outside the EEA
  on: 2021-01-01
  ship: {flag: GI, route: GB-FO}
  expect:
    gi-2006-022: [status not_applicable, because reg-2-international-voyage]
- name: Denmark is a Stockholm party from the first day
  on: 1997-04-01
  ship: {flag: DK, route: DK-BE}
  expect:
    stockholm-1996: [provision art-2, force shall]
- name: The United Kingdom is a Stockholm party from the first day
  on: 1997-04-01
  ship: {flag: GB, route: GB-BE}
  expect:
    stockholm-1996: [provision art-2, force shall]
- name: Ireland is a Stockholm party from the first day
  on: 1997-04-01
  ship: {flag: IE, route: IE-BE}
  expect:
    stockholm-1996: [provision art-2, force shall]
- name: The Netherlands is a Stockholm party from the first day
  on: 1997-04-01
  ship: {flag: NL, route: NL-BE}
  expect:
    stockholm-1996: [provision art-2, force shall]
- name: Norway is a Stockholm party from the first day
  on: 1997-04-01
  ship: {flag: NO, route: NO-BE}
  expect:
    stockholm-1996: [provision art-2, force shall]
- name: Sweden is a Stockholm party from the first day
  on: 1997-04-01
  ship: {flag: SE, route: SE-BE}
  expect:
    stockholm-1996: [provision art-2, force shall]
- name: Germany is a Stockholm party from the first day
  on: 1997-04-01
  ship: {flag: DE, route: DE-BE}
  expect:
    stockholm-1996: [provision art-2, force shall, notice unconfirmed_date]
- name: Finland is a Stockholm party from the first day
  on: 1997-04-01
  ship: {flag: FI, route: FI-BE}
  expect:
    stockholm-1996: [provision art-2, force shall, notice unconfirmed_date]
- name: On 10 January 2006 Estonia is not yet a Stockholm party
  on: 2006-01-10
  ship: {flag: EE, route: EE-SE}
  expect:
    stockholm-1996: [provision art-5]
- name: On 11 January 2006 Estonia is a Stockholm party
  on: 2006-01-11
  ship: {flag: EE, route: EE-SE}
  expect:
    stockholm-1996: [provision art-2]
- name: On 12 January 2006 Estonia is a Stockholm party
  on: 2006-01-12
  ship: {flag: EE, route: EE-SE}
  expect:
    stockholm-1996: [provision art-2]
- name: On 3 January 2008 Poland is not yet a Stockholm party
  on: 2008-01-03
  ship: {flag: PL, route: PL-SE}
  expect:
    stockholm-1996: [provision art-5]
- name: On 4 January 2008 Poland is a Stockholm party
  on: 2008-01-04
  ship: {flag: PL, route: PL-SE}
  expect:
    stockholm-1996: [provision art-2, notice unconfirmed_date]
- name: On 5 January 2008 Poland is a Stockholm party
  on: 2008-01-05
  ship: {flag: PL, route: PL-SE}
  expect:
    stockholm-1996: [provision art-2, notice unconfirmed_date]
- name: Denmark (DIS) flies its State's flag
  ship: {flag: Denmark (DIS)}
  expect:
    eu-2003-25: [duty carry_certificate under art-8-1, no duty port_state_check]
    stockholm-1996: [provision art-2]
- name: Portugal (MAR) flies its State's flag
  ship: {flag: Portugal (MAR)}
  expect:
    eu-2003-25: [duty carry_certificate under art-8-1, no duty port_state_check]
    stockholm-1996: [provision art-5]
- name: Spain (CSR) flies its State's flag
  ship: {flag: Spain (CSR)}
  expect:
    eu-2003-25: [duty carry_certificate under art-8-1, no duty port_state_check]
    stockholm-1996: [provision art-5]
- name: France (RIF) flies its State's flag
  ship: {flag: France (RIF)}
  expect:
    eu-2003-25: [duty carry_certificate under art-8-1, no duty port_state_check]
    stockholm-1996: [provision art-5]
- name: Norway (NIS) flies its State's flag
  ship: {flag: Norway (NIS)}
  expect:
    eu-2003-25: [duty port_state_check under art-3-2, no duty carry_certificate]
    stockholm-1996: [provision art-2]
