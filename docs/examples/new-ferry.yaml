# An invented ship. Any fact may be left out.
name: Example ferry
flag: DK
route: [DK, DE]
passengers: 1150
persons: 1200
keel_laid: 2025-03-01
wave_heights: [2.75]
residual_freeboard: 1.15
certificate_issued: 2026-06-30
